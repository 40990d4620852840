import type { Bench } from '../bench/bench.js';
import type { Message } from './messages.js';

/** Does what the page asks. A panel that it names may have been removed from another page a moment ago. */
export async function obey(bench: Bench, message: Exclude<Message, { type: 'ready' | 'dismiss' }>): Promise<void> {
  switch (message.type) {
    case 'touch': {
      const { panel, ...touch } = message;
      const module = bench.find(panel)?.plugin.module;
      if (module?.touch && touch.x < module.width && touch.y < module.height) bench.input(touch, panel);
      return;
    }
    case 'place':
      return bench.place(message.module, message.panel);
    case 'remove':
      return bench.remove(message.panel);
    case 'configure':
      return bench.configure(message);
    case 'inject':
      return bench.find(message.panel)?.inject(message.fault);
    case 'clear-notices':
      return bench.find(message.panel)?.clearNotices();
    case 'restart':
      return bench.restart();
    default:
      return bench.input(message);
  }
}
