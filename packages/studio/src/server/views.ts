import type { Glass } from '@nematic/display';
import type { Rect } from '@nematic/graphics';

// What the server tells the page, as JSON. The page and the server always come from the same package.

/** A `Bitmap`, with its bytes in base64. */
export interface PictureView {
  readonly width: number;
  readonly height: number;
  readonly data: string;
}

/** What never changes about a panel. */
export interface PanelSetup {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly glass: Glass;
  /** The size of the glass, and where each column and row of dots lies on it, in dot pitches. */
  readonly width: number;
  readonly height: number;
  readonly lefts: readonly number[];
  readonly tops: readonly number[];
  readonly cells: boolean;
  readonly touch: boolean;
  readonly pins: readonly string[];
  readonly rotate: number;
  /** A real panel shows the same. */
  readonly wired: boolean;
}

export interface Setup {
  readonly app: string;
  readonly modules: readonly { readonly name: string; readonly description: string; readonly controller: string }[];
  readonly panels: readonly PanelSetup[];
  readonly maxPanels: number;
  readonly buses: readonly { readonly name: string; readonly label: string }[];
  readonly bus: string;
  readonly healing: boolean;
}

export interface Cost {
  readonly writes: number;
  readonly busUs: number;
}

export interface Instruction {
  readonly text: string;
  readonly chips: number;
}

export interface Notice {
  readonly kind: string;
  readonly message: string;
  readonly count: number;
}

/** What has crossed a panel's bus. */
export interface Traffic {
  /** How many frames there have been, and the latest of them, oldest first. */
  readonly frameCount: number;
  readonly frames: readonly Cost[];
  /** The start of the last frame's instructions, and how many more it had. */
  readonly instructions: readonly Instruction[];
  readonly moreInstructions: number;
  /** Violations and warnings, newest first. */
  readonly notices: readonly Notice[];
}

export interface PanelView extends Traffic {
  readonly id: number;
  readonly picture: PictureView;
  readonly lit: boolean;
  /** The contrast, as a multiple of the module's own. */
  readonly drive: number;
  readonly text: readonly string[];
  readonly rewritten: PictureView;
  readonly boxes: readonly Rect[];
  readonly planes: readonly { readonly name: string; readonly picture: PictureView }[];
  readonly chips: number;
  readonly fullRefresh: Cost;
  /** Present after a fault: how far healing has come, from 0 to 1. */
  readonly healed?: number;
}

export interface Problem {
  readonly message: string;
  /** `file:line:column`. */
  readonly place?: string;
  readonly excerpt: readonly { readonly line: number; readonly text: string; readonly faulty: boolean }[];
}

export interface AppStatus {
  /** How often the app has loaded. */
  readonly loads: number;
  readonly problem?: Problem;
  /** The problem keeps the saved files from loading, so what ran before still runs. */
  readonly broken?: boolean;
}

/** The parts that have changed since the page's last update. */
export interface Update {
  readonly setup?: Setup;
  readonly status?: AppStatus;
  readonly panels: readonly PanelView[];
}
