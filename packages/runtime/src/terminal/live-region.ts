const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';
/** A line that wrapped would throw the count of lines out. */
const NO_WRAP = '\x1b[?7l';
const WRAP = '\x1b[?7h';

/** Lines at the foot of the terminal that are redrawn in place. What the app prints appears above them. */
export class LiveRegion {
  readonly #write = process.stdout.write.bind(process.stdout);
  readonly #restores: (() => void)[];
  #lines: readonly string[] = [];

  constructor() {
    this.#restores = [process.stdout, process.stderr]
      .filter((stream) => stream.isTTY)
      .map((stream) => this.#intercept(stream));
    this.#write(HIDE_CURSOR);
  }

  show(lines: readonly string[]): void {
    const up = this.#lines.length > 0 ? `\x1b[${this.#lines.length}A` : '';
    const body = lines.map((line, at) => (line === this.#lines[at] ? '\n' : `${line}\x1b[K\n`)).join('');
    this.#write(`\r${up}${NO_WRAP}${body}${WRAP}\x1b[J`);
    this.#lines = lines;
  }

  /** Leaves the last lines where they are. */
  close(): void {
    for (const restore of this.#restores) restore();
    this.#write(SHOW_CURSOR);
  }

  #intercept(stream: NodeJS.WriteStream): () => void {
    const { write } = stream;
    stream.write = (...values: unknown[]): boolean => {
      const lines = this.#lines;
      this.show([]);
      const flushed: boolean = Reflect.apply(write, stream, values);
      if (!String(values[0]).endsWith('\n')) this.#write('\n');
      this.show(lines);
      return flushed;
    };
    return () => {
      stream.write = write;
    };
  }
}
