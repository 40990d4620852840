/** The local time of day, as `07:30`. */
export function clockTime(date: Date): string {
  return date.toTimeString().slice(0, 5);
}
