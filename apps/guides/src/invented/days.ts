export const DAY = 86_400_000;

/** Midnight UTC of each day from `first` to `last`, both included. */
export function daysBetween(first: string, last: string): Date[] {
  const start = Date.parse(first);
  const length = (Date.parse(last) - start) / DAY + 1;
  return Array.from({ length }, (_, day) => new Date(start + day * DAY));
}

export function isoDate(day: Date): string {
  return day.toISOString().slice(0, 10);
}

/** A yearly wave from −1 to 1, highest on the given day of the year. */
export function yearlyWave(day: Date, peak: number): number {
  const dayOfYear = (day.getTime() - Date.UTC(day.getUTCFullYear(), 0)) / DAY;
  return Math.cos((2 * Math.PI * (dayOfYear - peak)) / 365);
}
