/** Stirling's series is good to about 1e-15 from here on. */
const STIRLING_FROM = 15;

/** ln Γ(x) for x > 0: Stirling's series, after Γ(x) = Γ(x + 1) / x has moved x far enough up. */
export function logGamma(x: number): number {
  let shifted = x;
  let product = 1;
  while (shifted < STIRLING_FROM) product *= shifted++;
  const r = 1 / (shifted * shifted);
  const series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / shifted;
  return (
    (shifted - 0.5) * Math.log(shifted) - shifted + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product)
  );
}
