import { MAD_SCALE } from "@pathcast/core/kit";
import { deviationInPlace, outlierDistance } from "./spread";

/**
 * Says whether an error is more than 3 MADs of the errors before it.
 *
 * A MAD costs a pass over the history, which would make a long series with many candidates
 * quadratic. So each exact answer leaves a floor behind: while the median stays within `slack` of
 * `centre`, and fewer than half of the errors lie within `reach` of it, the median absolute deviation
 * is at least reach − slack. Three running counts verify that, and most errors are below the floor.
 */
export class AnomalyTest {
  readonly #errors: Float64Array;
  readonly #scratch: Float64Array;
  readonly #negligible: number;
  #centre = 0;
  #slack = 0;
  #reach = 0;
  #counted = 0;
  #under = 0;
  #over = 0;
  #near = 0;

  /** `errors` may still be filling up, and `scratch` is as long. */
  constructor(errors: Float64Array, scratch: Float64Array, negligible: number) {
    this.#errors = errors;
    this.#scratch = scratch;
    this.#negligible = negligible;
  }

  /** Tests the error at `index`, which must grow from call to call. */
  standsOut(index: number): boolean {
    const size = Math.abs(this.#errors[index]);
    if (index === 0 || !(size > this.#negligible && size < Infinity)) return false;
    if (this.#isUnderFloor(size, index)) return false;
    this.#scratch.set(this.#errors.subarray(0, index));
    const { centre, deviation } = deviationInPlace(this.#scratch, index);
    this.#centre = centre;
    this.#slack = deviation * Math.min(0.2, 2 / Math.sqrt(index));
    this.#reach = deviation - this.#slack;
    this.#counted = this.#under = this.#over = this.#near = 0;
    return size > outlierDistance(MAD_SCALE * deviation, this.#negligible);
  }

  #isUnderFloor(size: number, count: number): boolean {
    // 0.999 leaves room for rounding.
    const floor = 0.999 * MAD_SCALE * (this.#reach - this.#slack);
    if (size > outlierDistance(floor, this.#negligible)) return false;
    for (; this.#counted < count; this.#counted++) {
      const offset = this.#errors[this.#counted] - this.#centre;
      this.#under += Number(offset < -this.#slack);
      this.#over += Number(offset > this.#slack);
      this.#near += Number(Math.abs(offset) < this.#reach);
    }
    return 2 * Math.max(this.#under, this.#over, this.#near) < count;
  }
}
