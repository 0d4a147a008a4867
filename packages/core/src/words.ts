/** A whole number with commas between the thousands. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Such as "1 row", "2,000 rows" or "3 series". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 || noun.endsWith("s") ? "" : "s"}`;
}
