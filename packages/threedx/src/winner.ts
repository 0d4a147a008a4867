import { PathcastError } from "@pathcast/core";
import { ALPHA_NAMES, type ThreedxAlphas } from "./alphas";

/** Different rows often make the same predictions up to rounding, so losses this close are tied. */
const TIE_TOLERANCE = 1e-10;

/**
 * The row with the least finite loss, the earliest on a tie. With `lossIncrease`, the choice is among
 * the rows with the most parameters at 0 or 1, out of those within that many percent of the least.
 */
export function chooseWinner(
  grid: readonly ThreedxAlphas[],
  losses: Float64Array,
  lossIncrease?: number,
): number {
  const best = earliestLeast(losses);
  if (best < 0) {
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `loss must return a finite number for at least one row of alphasGrid; got ${losses[0]} for the first, and none better. Use a loss that is defined on this series, such as "mae".`,
    );
  }
  if (lossIncrease === undefined) return best;
  const limit = widen(losses[best] + (Math.abs(losses[best]) * lossIncrease) / 100);
  const simplicity = grid.map((alphas, row) =>
    Number.isFinite(losses[row]) && losses[row] <= limit
      ? ALPHA_NAMES.filter((name) => Number.isInteger(alphas[name])).length
      : -1,
  );
  const simplest = simplicity.reduce((most, count) => Math.max(most, count));
  return earliestLeast(losses.map((loss, row) => (simplicity[row] === simplest ? loss : Number.NaN)));
}

function widen(loss: number): number {
  return loss + Math.abs(loss) * TIE_TOLERANCE;
}

/** −1 if no loss is finite. */
function earliestLeast(losses: Float64Array): number {
  let least = Infinity;
  for (let row = 0; row < losses.length; row++) {
    if (Number.isFinite(losses[row])) least = Math.min(least, losses[row]);
  }
  const limit = widen(least);
  return losses.findIndex((loss) => Number.isFinite(loss) && loss <= limit);
}
