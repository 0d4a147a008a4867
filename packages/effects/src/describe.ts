import type { Effect, Sized } from "./types";
import { formatChange } from "./wording";

/** An effect as people read it. */
export interface FoundEffect {
  /** A holiday's or a column's name, or the times at which the effect holds. */
  readonly name: string;
  /**
   * `"calendar"` is any other pattern in time, such as a day of the month or a cycle. `"spread"` changes
   * the size of the noise, not the level. Later releases may add kinds.
   */
  readonly kind: "closure" | "holiday" | "calendar" | "regressor" | "shock" | "spread";
  /** Whether `size` is a share of the series, so that −0.7 is 70% less, or else in its units. */
  readonly proportional: boolean;
  /** −1 for a closure. For a regressor, the effect of the change that `description` names. */
  readonly size: number;
  /** Of `size`. */
  readonly standardError: number;
  /** Such as "Easter Sunday: −70%". */
  readonly description: string;
}

const KINDS: FoundEffect["kind"][] = ["closure", "regressor", "holiday", "calendar", "spread", "shock"];

/** Each effect's name and size, by kind and then largest first. */
export function describeEffects(effects: readonly Effect[]): FoundEffect[] {
  const rank = ({ kind }: FoundEffect) => KINDS.indexOf(kind);
  return effects
    .flatMap(describeEffect)
    .sort((a, b) => rank(a) - rank(b) || Math.abs(b.size) - Math.abs(a.size));
}

function describeEffect(effect: Effect): FoundEffect[] {
  if ("summary" in effect) {
    return effect.summary.map(({ kind, ...part }) => {
      if (effect.kind === "pattern")
        return found(
          kind,
          { ...part, proportional: effect.proportional },
          kind === "regressor" ? " more" : "",
        );
      // The trees learnt the root of the noise's size.
      const size = 2 * Math.log1p(Math.max(-0.9, part.size));
      return found(
        "spread",
        { ...part, proportional: true, size, standardError: 2 * part.standardError },
        " noise",
      );
    });
  }
  const { name } = effect;
  const assumed = "assumed" in effect && effect.assumed;
  if (effect.kind === "closure" || (effect.kind === "holiday" && effect.closed)) {
    const kind = effect.kind === "closure" ? "closure" : "holiday";
    const reason = assumed ? "assumed to be 0" : effect.absent ? "no rows, so taken as 0" : "always 0";
    return [
      { name, kind, proportional: true, size: -1, standardError: 0, description: `${name}: ${reason}` },
    ];
  }
  if (effect.kind === "regressor") return [found("regressor", effect, ` ${effect.change}`)];
  if (effect.kind === "shock") return [found("shock", effect, ", taken as a one-off")];
  return [found(effect.kind === "holiday" ? "holiday" : "calendar", effect, assumed ? ", assumed" : "")];
}

function found(kind: FoundEffect["kind"], effect: Sized, remark: string): FoundEffect {
  const { name, proportional } = effect;
  const size = proportional ? Math.expm1(effect.size) : effect.size;
  const standardError = effect.standardError * (proportional ? 1 + size : 1);
  const description = `${name}: ${formatChange(size, proportional)}${remark}`;
  return { name, kind, proportional, size, standardError, description };
}
