import { applyPreset } from './apply-preset.js';
import { checkPins } from './check-pins.js';
import { checkAddress } from './i2c-address.js';
import { isRecord, member } from './normalise.js';
import { quote, WiringError } from './wiring-error.js';
import { WIRING_VERSION, wiringSchema } from './wiring-schema.js';
/** Checks all that does not depend on the module. The result is in the schema's spelling, with its preset applied. */
export function checkWiring(given) {
  if (!isRecord(given)) {
    throw new WiringError([], `is ${quote(given)}. Make it an object, such as { "version": 1, "preset": "ywrobot" }.`);
  }
  // Before all else, as a newer format may have keys that are unknown here.
  const version = member(given, 'version');
  if (typeof version !== 'object' && Number(version) > WIRING_VERSION) {
    const problem = `is ${quote(version)}, and this Nematic reads version ${WIRING_VERSION}. Update Nematic.`;
    throw new WiringError(['version'], problem);
  }
  const result = wiringSchema.safeParse(applyPreset(given, wiringSchema), { reportInput: true, error: remedy });
  if (!result.success) {
    const [{ path, input, message }] = result.error.issues;
    const steps = path.filter((step) => typeof step !== 'symbol');
    throw new WiringError(steps, `is ${input === undefined ? 'missing' : quote(input)}. ${message}`);
  }
  const { bus, ...rest } = result.data;
  if (!bus) throw new WiringError(['bus'], 'is missing. Add it, or name a "preset".');
  const wiring = { ...rest, bus };
  checkAddress(bus);
  checkPins(wiring);
  return wiring;
}
const KINDS = {
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'an object in { }',
  record: 'an object in { }',
  string: 'text in quotes',
};
function remedy(issue) {
  const unit = issue.origin === 'array' ? ' items long' : issue.origin === 'string' ? ' characters long' : '';
  switch (issue.code) {
    case 'invalid_type':
      return `Make it ${KINDS[issue.expected] ?? issue.expected}.`;
    case 'invalid_value':
      return `Make it ${issue.values.length > 1 ? 'one of ' : ''}${issue.values.join(', ')}.`;
    case 'too_small':
      return `Make it at least ${issue.minimum}${unit}.`;
    case 'too_big':
      return `Make it at most ${issue.maximum}${unit}.`;
    default:
      return undefined;
  }
}
