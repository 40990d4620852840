import type { Vector } from '../outline/outline.js';
import { type Instruction, type InstructionSet, type Machine, type Settings, X_AXIS, Y_AXIS } from './machine.js';
import * as rounding from './rounding.js';

/** The length of a unit vector on the stack. */
const F2DOT14 = 0x4000;

/** The instructions that set the graphics state. */
export function stateInstructions(): InstructionSet {
  const axis = (flags: number): Vector => (flags ? X_AXIS : Y_AXIS);
  const discard: Instruction = (m) => m.pop();
  return {
    SVTCA: [0x00, (m, flags) => setFreedom(m, setProjection(m, axis(flags))), 2],
    SPVTCA: [0x02, (m, flags) => setProjection(m, axis(flags)), 2],
    SFVTCA: [0x04, (m, flags) => setFreedom(m, axis(flags)), 2],
    SPVTL: [0x06, (m, flags) => setProjection(m, lineVector(m.popPoint(2), m.popPoint(1), flags)), 2],
    SFVTL: [0x08, (m, flags) => setFreedom(m, lineVector(m.popPoint(2), m.popPoint(1), flags)), 2],
    SDPVTL: [0x86, setDualProjection, 2],
    SPVFS: [0x0a, (m) => setProjection(m, popVector(m))],
    SFVFS: [0x0b, (m) => setFreedom(m, popVector(m))],
    GPV: [0x0c, (m) => pushVector(m, m.projection)],
    GFV: [0x0d, (m) => pushVector(m, m.freedom)],
    SFVTPV: [0x0e, (m) => setFreedom(m, m.projection)],

    SRP: [0x10, (m, which) => m.references.fill(m.pop(), which, which + 1), 3],
    SZP: [0x13, (m, which) => m.zones.fill(m.pop() ? m.glyph : m.memory.twilight, which, which + 1), 3],
    SZPS: [0x16, (m) => m.zones.fill(m.pop() ? m.glyph : m.memory.twilight)],
    SLOOP: [0x17, setLoop],

    RTG: [0x18, roundBy(() => rounding.TO_GRID)],
    RTHG: [0x19, roundBy(() => rounding.TO_HALF_GRID)],
    RTDG: [0x3d, roundBy(() => rounding.TO_DOUBLE_GRID)],
    ROFF: [0x7a, roundBy(() => rounding.ROUND_OFF)],
    RUTG: [0x7c, roundBy(() => rounding.UP_TO_GRID)],
    RDTG: [0x7d, roundBy(() => rounding.DOWN_TO_GRID)],
    SROUND: [0x76, roundBy((m) => rounding.superRound(m.pop(), rounding.DOT))],
    S45ROUND: [0x77, roundBy((m) => rounding.superRound(m.pop(), rounding.DOT * Math.SQRT1_2))],

    SMD: [0x1a, set('minimumDistance', (m) => m.pop())],
    SCVTCI: [0x1d, set('controlValueCutIn', (m) => m.pop())],
    SSWCI: [0x1e, set('singleWidthCutIn', (m) => m.pop())],
    SSW: [0x1f, set('singleWidth', (m) => rounding.roundHalfAway(m.pop() * m.memory.scale))],
    FLIPON: [0x4d, set('autoFlip', () => true)],
    FLIPOFF: [0x4e, set('autoFlip', () => false)],
    SDB: [0x5e, set('deltaBase', (m) => m.pop())],
    SDS: [0x5f, set('deltaShift', (m) => m.pop())],
    SCANTYPE: [0x8d, set('scanType', (m) => m.pop())],
    INSTCTRL: [0x8e, set('instructControl', popInstructControl)],

    // Dropout control is always on, and the other three are obsolete.
    SCANCTRL: [0x85, discard],
    DEBUG: [0x4f, discard],
    SANGW: [0x7e, discard],
    AA: [0x7f, discard],
  };
}

function set<Key extends keyof Settings>(key: Key, value: (machine: Machine) => Settings[Key]): Instruction {
  return (m) => {
    m.settings[key] = value(m);
  };
}

function roundBy(state: (machine: Machine) => rounding.RoundState): Instruction {
  return (m) => {
    m.roundState = state(m);
  };
}

function setLoop(m: Machine): void {
  m.loop = m.pop();
}

function popInstructControl(m: Machine): number {
  const bit = 1 << (m.pop() - 1);
  return (m.settings.instructControl & ~bit) | (m.pop() ? bit : 0);
}

function setProjection(m: Machine, vector: Vector): Vector {
  m.projection = vector;
  m.dualProjection = vector;
  return vector;
}

function setFreedom(m: Machine, vector: Vector): void {
  m.freedom = vector;
}

function setDualProjection(m: Machine, square: number): void {
  const [from, to] = [m.popPoint(2), m.popPoint(1)];
  m.projection = lineVector(from, to, square);
  m.dualProjection = lineVector(from.original, to.original, square);
}

/** The direction of a line, or the one square to it. */
function lineVector(from: Vector, to: Vector, square: number): Vector {
  const [x, y] = [to.x - from.x, to.y - from.y];
  return square ? unitVector(-y, x) : unitVector(x, y);
}

function unitVector(x: number, y: number): Vector {
  const length = Math.hypot(x, y);
  return length === 0 ? X_AXIS : { x: x / length, y: y / length };
}

function popVector(m: Machine): Vector {
  const y = m.pop();
  return unitVector(m.pop(), y);
}

function pushVector(m: Machine, { x, y }: Vector): void {
  m.push(x * F2DOT14);
  m.push(y * F2DOT14);
}
