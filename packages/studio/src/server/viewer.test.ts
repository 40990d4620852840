import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Viewer } from './viewer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function connect() {
  const sent = [];
  const socket = Object.assign(new EventEmitter(), { OPEN: 1, readyState: 1, bufferedAmount: 0, close: vi.fn() });
  socket.send = (text) => sent.push(JSON.parse(text));
  const state = { setup: { app: 'app.tsx' }, status: { loads: 1 }, panels: [{ id: 1, frameCount: 0 }] };
  const host = { state: () => state, handle: vi.fn(), cancelInput: vi.fn() };
  const viewer = new Viewer(socket, host);
  const say = (message) => socket.emit('message', Buffer.from(JSON.stringify(message)), false);
  function draw(frameCount) {
    state.panels = [{ id: 1, frameCount }];
    viewer.invalidate();
    vi.advanceTimersByTime(20);
  }
  vi.advanceTimersByTime(0);
  return { sent, socket, host, say, draw };
}

test('a slow page skips to the newest frame, and gets nothing twice', () => {
  const { sent, say, draw } = connect();
  for (let frame = 1; frame <= 100; frame++) draw(frame);
  expect(sent).toHaveLength(1);
  say({ type: 'ready' });
  vi.advanceTimersByTime(1000);
  expect(sent.slice(1)).toEqual([{ panels: [{ id: 1, frameCount: 100 }] }]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a page that asks for more without reading gets it only when the last has left', () => {
  const { sent, socket, say, draw } = connect();
  socket.bufferedAmount = 5000;
  for (let frame = 1; frame <= 10; frame++) {
    say({ type: 'ready' });
    draw(frame);
  }
  expect(sent).toHaveLength(1);
  socket.bufferedAmount = 0;
  vi.advanceTimersByTime(20);
  expect(sent).toHaveLength(2);
});

test('a page that closes lets go of what it held, and of nothing else', () => {
  for (const [downs, cancels] of [
    [[true], 1],
    [[true, false], 0],
  ]) {
    const { socket, host, say } = connect();
    for (const down of downs) say({ type: 'button', button: 'up', down });
    socket.emit('close');
    expect(host.cancelInput).toHaveBeenCalledTimes(cancels);
  }
});

test.each([
  null,
  { type: 'char', char: 'ab' },
  { type: 'char', char: '\u001b' },
  { type: 'touch', panel: 1, x: -1, y: 0, down: true },
  { type: 'configure', bus: 'constructor' },
  { type: 'restart', also: 1 },
])('the message %j closes the connection', (message) => {
  const { socket, host, say } = connect();
  say(message);
  expect(socket.close).toHaveBeenCalledWith(1008, 'Unknown message.');
  expect(host.handle).not.toHaveBeenCalled();
});

test('a flood is cut off at 2,000 messages in a second', () => {
  const { socket, host, say } = connect();
  for (let count = 0; count < 2001; count++) say({ type: 'turn', direction: 'cw' });
  expect(host.handle).toHaveBeenCalledTimes(2000);
  expect(socket.close).toHaveBeenCalledWith(1008, 'Too many messages.');
});
