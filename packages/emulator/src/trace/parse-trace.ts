import { NematicError, type Setting } from '@nematic/display';
import { type Strobe, TRACE_MAGIC, TRACE_VERSION, type Trace } from './trace.js';

/** A full repaint of 320x240 dots is 9,600 strobes. */
const MAX_STROBES = 5_000_000;
const MAX_FRAMES = 50_000;
const MAX_CHIPS_MASK = 15;
const SETTINGS_COMMENT = /^#\s*settings:\s*(?=\{)/i;

type Fail = (message: string) => never;

/** Reads a trace of up to 5,000,000 strobes and 50,000 frames. `name` stands for the file in errors. */
export function parseTrace(text: string, name: string): Trace {
  const strobes: Strobe[] = [];
  const frames: number[] = [];
  let module: string | undefined;
  let settings: Trace['settings'] = {};
  let lastNs = 0;
  let lineNumber = 0;
  const fail: Fail = (message) => {
    throw new NematicError(`${name}:${Math.max(1, lineNumber)}: ${message}`);
  };

  for (const [, untrimmed] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    lineNumber++;
    const line = untrimmed.trim();
    if (SETTINGS_COMMENT.test(line)) settings = { ...settings, ...readSettings(line, fail) };
    if (line === '' || line.startsWith('#')) continue;
    if (module === undefined) {
      module = readHeader(line, fail);
    } else if (line.toLowerCase() === 'frame') {
      if (frames.push(strobes.length) > MAX_FRAMES) fail(`More than ${MAX_FRAMES} frames. Record a shorter trace.`);
    } else {
      const strobe = readStrobe(line, fail);
      const timeNs = strobe.timeNs ?? lastNs;
      if (timeNs < lastNs) fail(`The time goes back from ${lastNs} to ${timeNs}. Give nanoseconds since power-on.`);
      lastNs = timeNs;
      if (strobes.push(strobe) > MAX_STROBES) fail(`More than ${MAX_STROBES} strobes. Record a shorter trace.`);
    }
  }
  if (module !== undefined) return { module, settings, strobes, frames };
  throw new NematicError(`${name}:1: The trace is empty. Start it with "${TRACE_MAGIC} ${TRACE_VERSION} <module>".`);
}

function readHeader(line: string, fail: Fail): string {
  const [magic, version, module, extra] = line.split(/\s+/, 4);
  const isTrace = magic.toLowerCase() === TRACE_MAGIC;
  if (isTrace && Number(version) > TRACE_VERSION) {
    fail(`This trace has version ${Number(version)}, and only ${TRACE_VERSION} can be read. Update Nematic.`);
  }
  if (!isTrace || Number(version) !== TRACE_VERSION || module === undefined || extra !== undefined) {
    fail(`A trace starts with "${TRACE_MAGIC} ${TRACE_VERSION} <module>", not ${quote(line)}.`);
  }
  return module;
}

function readStrobe(line: string, fail: Fail): Strobe {
  const fields = line.split(/\s+/, 5);
  if (fields.length !== 4) fail(`Expected "<time> <chips> <c|d> <hh>" or "frame", not ${quote(line)}.`);
  const [time, chips, kind, byte] = fields;
  if (!/^(-|\d{1,18})$/.test(time)) fail(`The time is ${quote(time)}. Make it whole nanoseconds, or "-".`);
  if (!/^\d+$/.test(chips) || Number(chips) > MAX_CHIPS_MASK) {
    fail(`The chips are ${quote(chips)}. Make them a decimal mask up to ${MAX_CHIPS_MASK}.`);
  }
  if (!/^[cd]$/i.test(kind)) fail(`The kind is ${quote(kind)}. Make it "c" for an instruction or "d" for data.`);
  if (!/^[\da-f]{2}$/i.test(byte)) fail(`The byte is ${quote(byte)}. Make it two hex digits.`);
  return {
    timeNs: time === '-' ? undefined : Number(time),
    chips: Number(chips),
    isData: kind.toLowerCase() === 'd',
    byte: Number.parseInt(byte, 16),
  };
}

function readSettings(line: string, fail: Fail): Record<string, Setting> {
  const remedy = 'Write them like {"busWidth": 4}.';
  let settings: Record<string, Setting>;
  try {
    settings = JSON.parse(line.replace(SETTINGS_COMMENT, ''));
  } catch {
    fail(`The settings are not JSON. ${remedy}`);
  }
  const nested = Object.keys(settings).find((key) => typeof settings[key] === 'object');
  if (nested !== undefined) fail(`The setting ${quote(nested)} is not a string, a number or a flag. ${remedy}`);
  return settings;
}

/** The file may be binary, so only a short stretch of printable ASCII reaches the terminal. */
function quote(text: string): string {
  return `"${text.slice(0, 40).replace(/[^ -~]/g, '?')}${text.length > 40 ? '...' : ''}"`;
}
