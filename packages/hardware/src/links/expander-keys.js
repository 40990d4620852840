/** Longer than contacts bounce, so two readings that agree are a settled state. */
const POLL_MS = 15;
/** Polls keys on an MCP23017, whose interrupt pins the usual boards leave open. */
export function pollKeys(claims, chip, keys, report, setUp) {
  let held = 0;
  let last = 0;
  const poll = () => {
    let reading = chip.readKeys();
    if (reading !== held && !chip.isSetUp()) {
      setUp();
      reading = held;
    }
    if (reading === last) {
      for (const [button, pin] of keys) {
        if ((reading ^ held) & (1 << pin)) report({ type: 'button', button, down: (reading & (1 << pin)) !== 0 });
      }
      held = reading;
    }
    last = reading;
    claims.after(POLL_MS, poll);
  };
  claims.after(POLL_MS, poll);
}
