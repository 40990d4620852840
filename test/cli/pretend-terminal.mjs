// Preloaded into the command, so that its pipes pass for a terminal of the size in WINDOW.
const [columns, rows] = process.env.WINDOW.split('x').map(Number);
Object.assign(process.stdout, { isTTY: true, columns, rows, hasColors: () => false });
Object.assign(process.stdin, {
  isTTY: true,
  setRawMode(on) {
    process.stderr.write(`raw ${on}\n`);
    return this;
  },
});
