/** To three significant digits, but with all of its whole part. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return (value < 0 ? "−" : "") + (size >= 100 ? Math.round(size) : Number(size.toPrecision(3)));
}

/** Such as "+12%" for a share, or "−3.5" for an amount. */
export function formatChange(size: number, isShare: boolean): string {
  const percent = 100 * Math.abs(size);
  const amount = isShare
    ? `${percent < 1 ? Number(percent.toPrecision(1)) : Math.round(percent)}%`
    : formatNumber(Math.abs(size));
  return (size < 0 ? "−" : "+") + amount;
}
