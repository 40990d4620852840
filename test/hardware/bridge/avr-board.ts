import {
  AVRIOPort,
  AVRTimer,
  AVRUSART,
  avrInstruction,
  CPU,
  portBConfig,
  portCConfig,
  portDConfig,
  timer0Config,
  timer1Config,
  timer2Config,
  usart0Config,
} from 'avr8js';
import type { Board, BoardWires } from './board.js';

const CLOCK_HZ = 16_000_000;
const CYCLE_NS = 1e9 / CLOCK_HZ;
const RAM_BYTES = 2048;
const PORTS = [
  { config: portDConfig, firstPin: 0, mask: 0xff },
  { config: portBConfig, firstPin: 8, mask: 0x3f },
  { config: portCConfig, firstPin: 14, mask: 0x3f },
];
/** The ATmega328P's receive buffer. */
const FIFO_BYTES = 2;
const RX_COMPLETE = {
  address: usart0Config.rxCompleteInterrupt,
  flagRegister: usart0Config.UCSRA,
  flagMask: 0x80,
  enableRegister: usart0Config.UCSRB,
  enableMask: 0x80,
  constant: true,
};

/** An Uno in avr8js, running the compiled sketch cycle by cycle. */
export class AvrBoard implements Board {
  overruns = 0;
  readonly #flash: Uint16Array;
  readonly #wires: BoardWires;
  #cpu!: CPU;
  #usart!: AVRUSART;
  #ports: AVRIOPort[] = [];
  #fifo: number[] = [];
  #startNs = 0;
  #grounded = 0;

  constructor(flash: Uint16Array, wires: BoardWires) {
    this.#flash = flash;
    this.#wires = wires;
    this.reset(0);
  }

  get baud(): number {
    return this.#usart.baudRate;
  }

  reset(timeNs: number): void {
    const cpu = new CPU(this.#flash, RAM_BYTES);
    this.#cpu = cpu;
    this.#startNs = timeNs;
    this.#fifo = [];
    this.#ports = PORTS.map(({ config }) => new AVRIOPort(cpu, config));
    for (const port of this.#ports) port.addListener(() => this.#pinsChanged());
    for (const config of [timer0Config, timer1Config, timer2Config]) new AVRTimer(cpu, config);
    this.#usart = new AVRUSART(cpu, usart0Config, CLOCK_HZ);
    this.#usart.onByteTransmit = (byte) => this.#wires.transmit(byte);

    // avr8js holds one received byte, and forgets it at any write to UCSR0B. The chip holds two, and does not.
    cpu.readHooks[usart0Config.UDR] = () => {
      const byte = this.#fifo.shift() ?? 0;
      if (this.#fifo.length === 0) cpu.clearInterrupt(RX_COMPLETE);
      return byte;
    };
    const writeControl = cpu.writeHooks[usart0Config.UCSRB];
    cpu.writeHooks[usart0Config.UCSRB] = (...write) => {
      writeControl(...write);
      if (this.#fifo.length > 0) cpu.setInterruptFlag(RX_COMPLETE);
      return true;
    };
  }

  runUntil(timeNs: number): void {
    const cpu = this.#cpu;
    const end = (timeNs - this.#startNs) / CYCLE_NS;
    // Under the test runner each use of an import is a call, which would cost more than the instruction.
    const step = avrInstruction;
    while (cpu.cycles < end) {
      step(cpu);
      cpu.tick();
    }
  }

  receive(byte: number): void {
    if (!this.#usart.rxEnable) return;
    if (this.#fifo.length === FIFO_BYTES) this.overruns++;
    else this.#fifo.push(byte);
    this.#cpu.setInterruptFlag(RX_COMPLETE);
  }

  ground(pin: number, closed: boolean): void {
    this.#grounded = closed ? this.#grounded | (1 << pin) : this.#grounded & ~(1 << pin);
    this.#sense();
  }

  #register(name: 'PORT' | 'DDR'): number {
    return PORTS.reduce(
      (pins, { config, firstPin, mask }) => pins | ((this.#cpu.data[config[name]] & mask) << firstPin),
      0,
    );
  }

  #pinsChanged(): void {
    this.#wires.drive(this.#register('PORT'), this.#register('DDR'), this.#startNs + this.#cpu.cycles * CYCLE_NS);
    this.#sense();
  }

  /** An open input reads high only through its pull-up, so that a missing one shows. */
  #sense(): void {
    const inputs = ~this.#register('DDR');
    const high = this.#register('PORT') & ~this.#grounded;
    PORTS.forEach(({ firstPin, mask }, at) => {
      for (let bit = 0; mask >> bit; bit++) {
        if ((inputs >> (firstPin + bit)) & 1) this.#ports[at].setPin(bit, ((high >> (firstPin + bit)) & 1) === 1);
      }
    });
  }
}
