/** Up to this many steps can be gone through one by one. */
const NARROW = 60;
const VAST = 2000;

/** How many of a range's `steps` one event is worth. Speed counts only where the way is long. */
export function stride(speed: number, steps: number): number {
  return steps <= NARROW ? 1 : steps > VAST && Number.isFinite(steps) ? speed * speed : speed;
}
