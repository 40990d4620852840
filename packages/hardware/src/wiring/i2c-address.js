import { quote, WiringError } from './wiring-error.js';

const MCP230XX = { usual: 0x20, ranges: [[0x20, 0x27]] };
const ADDRESSES = {
  pcf8574: {
    usual: 0x27,
    ranges: [
      [0x20, 0x27],
      [0x38, 0x3f],
    ],
  },
  mcp23008: MCP230XX,
  mcp23017: MCP230XX,
  i2c: { usual: 0x3c, ranges: [[0x08, 0x77]] },
};
export const hex = (byte) => `0x${byte.toString(16).padStart(2, '0')}`;
export function i2cAddress({ type, address }) {
  return Number(address ?? ADDRESSES[type].usual);
}
/** Catches the two usual slips: hex digits written as a decimal number, and the 8-bit form that boards print. */
export function checkAddress(bus) {
  if (!('address' in bus)) return;
  const { ranges } = ADDRESSES[bus.type];
  const fits = (address) => ranges.some(([first, last]) => address >= first && address <= last);
  const address = i2cAddress(bus);
  if (fits(address)) return;
  const meant = [Number(`0x${bus.address}`), address / 2].find((guess) => Number.isInteger(guess) && fits(guess));
  const allowed = ranges.map((range) => range.map(hex).join(' to ')).join(' or ');
  const remedy = meant === undefined ? '"i2cdetect -y 1" shows what answers.' : `Did you mean "${hex(meant)}"?`;
  throw new WiringError(['bus', 'address'], `is ${quote(bus.address)}, but must be ${allowed}. ${remedy}`);
}
