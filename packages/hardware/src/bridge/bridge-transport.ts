import { chipSelect, type Module, NematicError, type Transport, type TransportHost, Writes } from '@nematic/display';
import { BoardInputs } from './board-inputs.js';
import type { BridgeWiring } from './bridge-wiring.js';
import { encodeWrites } from './encode-writes.js';
import { pinOrder, startOrders } from './pin-orders.js';
import { type PinPlan, planPins } from './plan-pins.js';
import { DEFAULT_BAUD, type Order } from './protocol.js';
import { type OpenLine, openSerialLine, type SerialLine } from './serial-line.js';
import { Session } from './session.js';

/** Checks that the wiring fits the module, and gives the module with the width of its bus. It opens nothing yet. */
export function connectBridge(
  module: Module,
  wiring: BridgeWiring,
  openLine: OpenLine = openSerialLine,
): { module: Module; transport: Transport } {
  const plan = planPins(module, wiring);
  return { module: plan.module, transport: new BridgeTransport(plan, wiring, openLine) };
}

/** What one `open` has claimed so far. */
interface Claim {
  line?: SerialLine;
  session?: Session;
  ready?: boolean;
}

class BridgeTransport implements Transport {
  readonly #plan: PinPlan;
  readonly #wiring: BridgeWiring;
  readonly #openLine: OpenLine;
  #claim: Claim | undefined;

  constructor(plan: PinPlan, wiring: BridgeWiring, openLine: OpenLine) {
    this.#plan = plan;
    this.#wiring = wiring;
    this.#openLine = openLine;
  }

  async open(host: TransportHost): Promise<void> {
    const claim: Claim = {};
    this.#claim = claim;
    try {
      claim.line = await this.#openLine(this.#wiring.port, this.#wiring.baud ?? DEFAULT_BAUD);
      if (this.#claim !== claim) throw closed();
      const inputs = new BoardInputs(this.#wiring.encoder);
      claim.session = new Session(claim.line, {
        inputs(totals) {
          if (claim.ready) for (const event of inputs.update(totals)) host.input(event);
        },
        ended(error, told) {
          for (const event of inputs.release()) host.input(event);
          if (claim.ready && !told) host.lost(error);
        },
      });
      await claim.session.greet();
      await claim.session.execute(startOrders(this.#plan, this.#wiring));
      claim.ready = true;
    } catch (error) {
      await release(claim);
      throw error;
    }
  }

  async send(writes: Writes): Promise<void> {
    await this.#execute(encodeWrites(selectable(writes, this.#plan.module)));
  }

  setBacklight(on: boolean): Promise<void> {
    return this.#execute([pinOrder(this.#plan, 'backlight', on !== (this.#wiring.backlightActiveLow ?? false))]);
  }

  async close(): Promise<void> {
    const claim = this.#claim;
    this.#claim = undefined;
    if (claim) await release(claim);
  }

  #execute(orders: readonly Order[]): Promise<void> {
    return this.#claim?.session?.execute(orders) ?? Promise.reject(closed());
  }
}

function closed(): NematicError {
  return new NematicError('The serial bridge is closed.');
}

async function release(claim: Claim): Promise<void> {
  const { line } = claim;
  claim.line = undefined;
  claim.ready = false;
  claim.session?.end(closed());
  await line?.close();
}

/** A write to chips that the board cannot select together becomes one write to each. */
function selectable(writes: Writes, module: Module): Writes {
  const select = chipSelect(module);
  const result = new Writes();
  for (let at = 0; at < writes.length; at++) {
    const chips = writes.chips(at) & ((1 << module.chips) - 1);
    for (const part of !select || select.levels.has(chips) ? [chips] : [chips & 1, chips & 2, chips & 4]) {
      if (part !== 0) result.push(part, writes.isData(at), writes.byte(at), writes.busyUs(at));
    }
  }
  return result;
}
