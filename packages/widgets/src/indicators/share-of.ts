/** Where `value` lies from `min` to `max`, held to 0..1. NaN and an empty range give 0. */
export function shareOf(value: number, min: number, max: number): number {
  // Halves, so that a range as wide as the doubles does not overflow.
  const share = min === max ? 0 : (value / 2 - min / 2) / (max / 2 - min / 2);
  return share > 0 ? Math.min(1, share) : 0;
}

/** How many of `length` dots a share fills. Only 0 looks empty, and only 1 looks full. */
export function filledDots(share: number, length: number): number {
  if (share <= 0 || share >= 1) return share <= 0 ? 0 : length;
  return Math.min(length - 1, Math.max(1, Math.round(share * length)));
}
