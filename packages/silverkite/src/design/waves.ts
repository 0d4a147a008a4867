import type { SeasonName } from "./seasons";
import { DAY, spanCounter, type Timeline, timeOfWeek } from "./timeline";

/** A function from a row to its position in a season, in cycles. */
export function phaseOf(
  name: SeasonName,
  { clock, time }: Timeline,
  period: number,
): (row: number) => number {
  if (name === "yearly") return (row) => time[row];
  if (name === "period") return (row) => (row % period) / period;
  if (name === "weekly") return (row) => timeOfWeek(clock[row], 7 * DAY);
  if (name === "daily") return (row) => (clock[row] % DAY) / DAY;
  const count = spanCounter(name === "quarterly" ? 3 : 1);
  return (row) => count(clock[row]);
}

/**
 * A function that gives the sine and cosine of each of the first `order` harmonics in turn, in an
 * array that it reuses. It rotates by the first harmonic, which saves most calls of `Math.sin`.
 */
export function harmonicsOf(order: number): (phase: number) => Float64Array {
  const waves = new Float64Array(2 * order);
  // A wave that is 0 on every row must not be left as rounding noise for the scaling to magnify.
  const snap = (value: number) => (Math.abs(value) < 1e-10 ? 0 : value);
  return (phase) => {
    const angle = 2 * Math.PI * (phase - Math.floor(phase));
    const [stepSine, stepCosine] = [Math.sin(angle), Math.cos(angle)];
    let sine = 0;
    let cosine = 1;
    for (let harmonic = 0; harmonic < order; harmonic++) {
      const nextSine = sine * stepCosine + cosine * stepSine;
      cosine = cosine * stepCosine - sine * stepSine;
      sine = nextSine;
      waves[2 * harmonic] = snap(sine);
      waves[2 * harmonic + 1] = snap(cosine);
    }
    return waves;
  };
}
