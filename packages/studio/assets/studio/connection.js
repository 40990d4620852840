/** @import { Message } from '../../src/server/messages.js' */
/** @import { Update } from '../../src/server/views.js' */

const RETRY_MS = 1000;

/** @type {WebSocket | undefined} */
let socket;

/** @param {Message} message */
export function send(message) {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

/**
 * Connects, and again whenever the server comes back. The first update of a connection holds everything.
 * @param {{ onUpdate(update: Update): void, onLost(): void }} listener
 */
export function connect(listener) {
  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.onmessage = ({ data }) => {
    // The next update comes only when this one has been drawn, so a slow or hidden page is sent fewer.
    requestAnimationFrame(() => send({ type: 'ready' }));
    listener.onUpdate(JSON.parse(data));
  };
  socket.onclose = () => {
    listener.onLost();
    setTimeout(connect, RETRY_MS, listener);
  };
}
