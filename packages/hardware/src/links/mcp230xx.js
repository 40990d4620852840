/** The MCP23008's registers. An MCP23017 has each twice: side by side, or 0x10 apart once BANK is set. */
const IODIR = 0x00;
const IPOL = 0x01;
const IOCON = 0x05;
const GPPU = 0x06;
const GPIO = 0x09;
const OLAT = 0x0a;
const BANK_STRIDE = 0x10;
/** Bits of IOCON. With SEQOP the register pointer stays put, or alternates between a pair that lies side by side. */
const SEQOP = 0x20;
const BANK = 0x80;
/** An MCP23008 or MCP23017. */
export class Mcp230xx {
  header;
  ports;
  forgets = true;
  #device;
  #pins;
  #allPorts;
  /** A bus on one port of two is streamed with BANK set, which halves the bytes. */
  #iocon;
  constructor(device, portCount, pins) {
    this.#device = device;
    this.#pins = pins;
    this.#allPorts = [0, 1].slice(0, portCount);
    this.ports = this.#portsOf(pins.bus);
    this.#iocon = this.ports.length < portCount ? SEQOP | BANK : SEQOP;
    this.header = [this.#address(GPIO, this.ports[0])];
  }
  setUp(levels) {
    // 0x05 is IOCON if BANK is set, and otherwise an interrupt mask that should be 0. Either way BANK ends clear.
    if (this.#allPorts.length > 1) this.#device.write(Uint8Array.of(IOCON, 0));
    this.#device.write(Uint8Array.of(IOCON * this.#allPorts.length, this.#iocon));
    // The latches come before the directions, so that no pin glitches.
    this.set(levels);
    this.#write(GPPU, this.#pins.keys, this.#portsOf(this.#pins.keys));
    this.#write(IPOL, this.#pins.keys, this.#portsOf(this.#pins.keys));
    this.#write(IODIR, ~this.#pins.outputs, this.#allPorts);
  }
  set(levels) {
    this.#write(OLAT, levels, this.#allPorts);
  }
  /** The mask of the keys that are held. */
  readKeys() {
    const read = (port) => this.#device.readRegister(this.#address(GPIO, port)) << (8 * port);
    return this.#portsOf(this.#pins.keys).reduce((levels, port) => levels | read(port), 0) & this.#pins.keys;
  }
  /** False after a power dip, when what `readKeys` returns means nothing. */
  isSetUp() {
    return this.#device.readRegister(this.#address(IOCON, 0)) === this.#iocon;
  }
  /** Other programs expect the registers where they are at power-on. */
  leave() {
    this.#device.write(Uint8Array.of(this.#address(IOCON, 0), 0));
  }
  #portsOf(mask) {
    return this.#allPorts.filter((port) => (mask >> (8 * port)) & 0xff);
  }
  #address(register, port) {
    return this.#iocon & BANK ? register + port * BANK_STRIDE : register * this.#allPorts.length + port;
  }
  #write(register, value, ports) {
    for (const port of ports) this.#device.write(Uint8Array.of(this.#address(register, port), value >> (8 * port)));
  }
}
