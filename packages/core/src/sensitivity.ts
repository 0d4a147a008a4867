import { checkChoice } from "./checks";

/** How readily a value is called odd. `"high"` reports more, and is wrong more often. */
export type Sensitivity = "low" | "normal" | "high";

const WIDTHS = { low: 1.5, normal: 1, high: 0.8 };

/** The factor by which a sensitivity widens the range of ordinary values. Refuses anything else. */
export function sensitivityWidth(sensitivity: unknown = "normal"): number {
  return WIDTHS[checkChoice("sensitivity", sensitivity, ["low", "normal", "high"])];
}
