import type { Level, Levels, PinSink } from './signals.js';

/** A wire's code in the file is one printable character, from `!` on. */
const FIRST_CODE = 0x21;
/** A decoder needs a sample after the last edge to see it. */
const TAIL_NS = 1000;
/** Millions of small strings take many times the memory of their text. */
const LINES_PER_CHUNK = 4096;

/** Records pin changes as a Value Change Dump of 1-bit wires, which PulseView, GTKWave and sigrok-cli read. */
export class VcdRecorder<Name extends string> implements PinSink<Name> {
  readonly #wires: Map<string, { readonly code: string; level?: Level }>;
  readonly #chunks: string[] = [];
  #lines: string[];
  #timeNs = 0;

  /** Lines that are not among `names` are left out. A wire is unknown until it is first set. */
  constructor(names: readonly Name[]) {
    this.#wires = new Map(names.map((name, at) => [name, { code: String.fromCharCode(FIRST_CODE + at) }]));
    const variables = [...this.#wires].map(([name, { code }]) => `$var wire 1 ${code} ${name} $end`);
    this.#lines = ['$timescale 1 ns $end', '$scope module lcd $end', ...variables, '$upscope $end'];
    this.#lines.push('$enddefinitions $end', '#0');
  }

  set(levels: Levels<Name>, timeNs: number): void {
    const wholeNs = Math.round(timeNs);
    if (wholeNs < this.#timeNs) throw new RangeError(`The time goes back from ${this.#timeNs} to ${wholeNs} ns.`);
    if (this.#lines.length >= LINES_PER_CHUNK) this.#chunks.push(this.#lines.splice(0).join('\n'));
    for (const [name, level] of Object.entries(levels) as [Name, Level][]) {
      const wire = this.#wires.get(name);
      if (!wire || wire.level === level) continue;
      if (wholeNs > this.#timeNs) this.#lines.push(`#${wholeNs}`);
      this.#timeNs = wholeNs;
      wire.level = level;
      this.#lines.push(`${level}${wire.code}`);
    }
  }

  toString(): string {
    return [...this.#chunks, ...this.#lines, `#${this.#timeNs + TAIL_NS}\n`].join('\n');
  }
}
