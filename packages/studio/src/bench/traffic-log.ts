import type { Cost, Instruction, Notice, Traffic } from '../server/views.js';

const MAX_FRAMES = 48;
const MAX_INSTRUCTIONS = 300;
const MAX_NOTICES = 30;
const MAX_TEXT = 300;

/** The recent traffic of one panel, for the inspector. */
export class TrafficLog {
  #traffic: Traffic = { frameCount: 0, frames: [], instructions: [], moreInstructions: 0, notices: [] };
  /** Present while a frame is on the bus. Healing and noise are no part of any frame. */
  #open: { instructions: Instruction[]; moreInstructions: number } | undefined;

  get traffic(): Traffic {
    return this.#traffic;
  }

  startFrame(): void {
    this.#open = { instructions: [], moreInstructions: 0 };
  }

  instruction(text: string, chips: number): void {
    if (!this.#open) return;
    if (this.#open.instructions.length < MAX_INSTRUCTIONS) this.#open.instructions.push({ text, chips });
    else this.#open.moreInstructions++;
  }

  endFrame(cost: Cost): void {
    const { frameCount, frames, notices } = this.#traffic;
    const { instructions = [], moreInstructions = 0 } = this.#open ?? {};
    const latest = [...frames, cost].slice(-MAX_FRAMES);
    this.#traffic = { frameCount: frameCount + 1, frames: latest, instructions, moreInstructions, notices };
    this.#open = undefined;
  }

  /** A repeat is counted, and moves to the top. */
  notice(kind: string, text: string): void {
    const message = text.slice(0, MAX_TEXT);
    const same = this.#traffic.notices.find((notice) => notice.message === message);
    const notice: Notice = { kind, message, count: (same?.count ?? 0) + 1 };
    const others = this.#traffic.notices.filter((other) => other !== same);
    this.#traffic = { ...this.#traffic, notices: [notice, ...others].slice(0, MAX_NOTICES) };
  }

  clearNotices(): void {
    this.#traffic = { ...this.#traffic, notices: [] };
  }
}
