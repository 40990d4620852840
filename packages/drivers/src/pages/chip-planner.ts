import { HEAL_STEPS } from '@nematic/display';
import { ChipCopy, RAM_LINES } from './chip-copy.js';
import { CostModel } from './cost-model.js';
import { orderByPage } from './order-by-page.js';
import { MOST_RUNS_TO_SEARCH, orderBySearch } from './order-by-search.js';
import type { PageController } from './page-controller.js';
import { queueRuns } from './queue-runs.js';
import { RunList } from './run-list.js';
import { StartLineChooser } from './start-line.js';
import { WriteQueue } from './write-queue.js';

/** Joins the methods for one chip: picks its start line, finds and orders its runs, and queues their writes. */
export class ChipPlanner {
  readonly copy: ChipCopy;
  readonly runs: RunList;
  readonly queue = new WriteQueue();
  readonly #controller: PageController;
  readonly #costs: CostModel;
  readonly #scroller: StartLineChooser | undefined;
  #scrolled = false;

  constructor(controller: PageController, left: number, columns: number, height: number) {
    const scrolls = controller.setStartLine !== undefined && controller.scroll !== false;
    this.copy = new ChipCopy(left, columns, height, Math.ceil((scrolls ? RAM_LINES : height) / 8));
    this.runs = new RunList(columns, this.copy.pages);
    this.#controller = controller;
    this.#costs = new CostModel(controller, columns);
    this.#scroller = scrolls ? new StartLineChooser(this.copy, this.#costs) : undefined;
  }

  /** Finds the runs that show the wanted picture. */
  findChanges(): void {
    const startLine = this.#scroller?.choose() ?? 0;
    this.#scrolled = startLine !== this.copy.startLine;
    this.copy.store(startLine);
    this.runs.find(this.copy, this.#costs.wraps);
  }

  /** Finds the runs that fill all of RAM for the wanted picture. */
  findEverything(): void {
    this.copy.store(0);
    this.#findSlices(0, HEAL_STEPS);
  }

  /** Finds the runs that rewrite one of `HEAL_STEPS` parts of RAM. */
  findSlice(step: number): void {
    this.#findSlices(step, step + 1);
  }

  /** Orders the runs as if the address counter were that of `guide`. */
  order(guide: ChipCopy): void {
    const method = this.runs.count <= MOST_RUNS_TO_SEARCH ? orderBySearch : orderByPage;
    method(this.runs, this.#costs, guide.page, guide.column);
  }

  /** Queues the ordered runs. A new start line comes last, so that rows off the glass are ready before they show. */
  queueRuns(): void {
    queueRuns(this.runs, this.copy, this.#costs, this.#controller, this.queue);
    if (this.#scrolled) this.queueStartLine();
  }

  queueStartLine(): void {
    const command = this.#controller.setStartLine?.(this.copy.startLine);
    if (command !== undefined) this.queue.command(command);
    this.#scrolled = false;
  }

  #findSlices(first: number, end: number): void {
    const slice = (this.copy.pages * this.copy.columns) / HEAL_STEPS;
    this.copy.distrust(Math.floor(first * slice), Math.floor(end * slice));
    this.runs.find(this.copy, this.#costs.wraps);
  }
}
