import { NematicError } from '@nematic/graphics';
import { usePerDisplay } from './use-per-display.js';

export interface ConfirmOptions {
  /** A heading. Default: none. */
  readonly title?: string;
  /** The label of the button that agrees. Default: the word for yes. */
  readonly yes?: string;
  /** The label of the button that refuses. Default: the word for no. */
  readonly no?: string;
}

export interface Question extends ConfirmOptions {
  readonly id: number;
  readonly text: string;
  /** The component that asked. */
  readonly asker: object;
  readonly resolve: (answer: boolean) => void;
}

export interface Notice {
  readonly id: number;
  readonly text: string;
  readonly duration: number | undefined;
}

interface Posted {
  /** The `Messages` that are in view. The first one draws. */
  readonly outlets: readonly object[];
  readonly questions: readonly Question[];
  readonly notices: readonly Notice[];
}

const MAX_QUESTIONS = 16;
const MAX_NOTICES = 5;

/** The questions and toasts that wait for one display, between the hooks that post them and `Messages`. */
export class MessageBoard {
  #posted: Posted = { outlets: [], questions: [], notices: [] };
  #lastId = 0;
  #hadOutlet = false;
  readonly #watchers = new Set<() => void>();

  readonly read = (): Posted => this.#posted;

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  };

  addOutlet(outlet: object): () => void {
    this.#hadOutlet = true;
    this.#set({ outlets: [...this.#posted.outlets, outlet] });
    return () => {
      this.#set({ outlets: this.#posted.outlets.filter((other) => other !== outlet) });
      // Another outlet may take over in the same commit.
      queueMicrotask(() => this.#posted.outlets.length === 0 && this.refuseAll());
    };
  }

  ask(text: string, options: ConfirmOptions, asker: object): Promise<boolean> {
    this.#needOutlet('useConfirm');
    const { outlets, questions } = this.#posted;
    if (outlets.length === 0 || questions.length >= MAX_QUESTIONS) return Promise.resolve(false);
    return new Promise((resolve) => {
      this.#set({ questions: [...questions, { ...options, id: ++this.#lastId, text, asker, resolve }] });
    });
  }

  answer(question: Question, answer: boolean): void {
    this.#set({ questions: this.#posted.questions.filter((other) => other !== question) });
    question.resolve(answer);
  }

  /** Answers no to the questions of one component, or of all. */
  refuseAll(asker?: object): void {
    for (const question of this.#posted.questions) if (!asker || question.asker === asker) this.answer(question, false);
  }

  notify(text: string, duration: number | undefined): void {
    this.#needOutlet('useToast');
    const { notices } = this.#posted;
    if (notices.at(-1)?.text === text) return;
    // The one on show stays, and the oldest of those waiting gives way.
    const kept = notices.length < MAX_NOTICES ? notices : notices.toSpliced(1, 1);
    this.#set({ notices: [...kept, { id: ++this.#lastId, text, duration }] });
  }

  remove(notice: Notice): void {
    this.#set({ notices: this.#posted.notices.filter((other) => other !== notice) });
  }

  #needOutlet(hook: string): void {
    if (this.#hadOutlet) return;
    throw new NematicError(
      `${hook}() has nowhere to show. Put <Messages /> anywhere in the app, or use a <Navigator>.`,
    );
  }

  #set(change: Partial<Posted>): void {
    this.#posted = { ...this.#posted, ...change };
    for (const watcher of this.#watchers) watcher();
  }
}

const createBoard = (): MessageBoard => new MessageBoard();

export function useMessageBoard(): MessageBoard {
  return usePerDisplay(createBoard);
}
