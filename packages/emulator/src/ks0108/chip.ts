import { DisplayRam } from '../pages/display-ram.js';
import { fillWithGarbage, type Random } from '../random.js';
import { type Register, STATUS_BUSY, STATUS_OFF, STATUS_RESET } from './instructions.js';

/** One chip drives this many dots each way. */
export const SIDE = 64;
const PAGES = 8;

/** The RAM and registers of one KS0108. */
export class Chip {
  readonly ram = new DisplayRam(SIDE, PAGES);
  readonly registers: Record<Register, number> = { on: 0, y: 0, page: 0, startLine: 0 };
  /** When the current instruction ends. */
  readyNs = 0;
  #resetEndNs = 0;
  #outputLatch = 0;

  powerUp(random: Random): void {
    fillWithGarbage(this.ram.bytes, random);
    this.registers.y = random(SIDE);
    this.registers.page = random(PAGES);
    this.#outputLatch = random(256);
    this.reset(0);
  }

  /** No datasheet says that reset touches the RAM or the address. */
  reset(endNs: number): void {
    this.registers.on = 0;
    this.registers.startLine = 0;
    this.readyNs = endNs;
    this.#resetEndNs = endNs;
  }

  status(timeNs = Infinity): number {
    const busy = timeNs < this.readyNs ? STATUS_BUSY : 0;
    return busy | (this.registers.on ? 0 : STATUS_OFF) | (timeNs < this.#resetEndNs ? STATUS_RESET : 0);
  }

  writeData(byte: number): void {
    this.ram.write(this.registers.page, this.registers.y, byte);
    this.#advance();
  }

  /** Reads run one behind the address, which is why the first after setting it is a dummy. */
  readData(): number {
    const byte = this.#outputLatch;
    this.#outputLatch = this.ram.read(this.registers.page, this.registers.y);
    this.#advance();
    return byte;
  }

  shows(x: number, y: number): boolean {
    return this.registers.on === 1 && this.ram.dot(x, (y + this.registers.startLine) % SIDE);
  }

  #advance(): void {
    this.registers.y = (this.registers.y + 1) % SIDE;
  }
}
