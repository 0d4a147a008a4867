import type { Effect } from "./types";
import { formatChange } from "./wording";

/** An effect as people read it. */
export interface FoundEffect {
  /** A holiday's or a column's name, or the times at which the effect holds. */
  readonly name: string;
  /** `"calendar"` is a day of the month, a month's working days or a yearly pattern. Later releases may add kinds. */
  readonly kind: "closure" | "holiday" | "calendar" | "regressor" | "shock";
  /** Whether `size` is a share of the series, so that −0.7 is 70% less, or else in its units. */
  readonly proportional: boolean;
  /** −1 for a closure. For a regressor, the effect of the change that `description` names. */
  readonly size: number;
  /** Of `size`. */
  readonly standardError: number;
  /** Such as "Easter Sunday: −70%". */
  readonly description: string;
}

const KINDS: FoundEffect["kind"][] = ["closure", "regressor", "holiday", "calendar", "shock"];

/** Each effect's name and size, by kind and then largest first. */
export function describeEffects(effects: readonly Effect[]): FoundEffect[] {
  const rank = ({ kind }: FoundEffect) => KINDS.indexOf(kind);
  return effects.map(describeEffect).sort((a, b) => rank(a) - rank(b) || Math.abs(b.size) - Math.abs(a.size));
}

function describeEffect(effect: Effect): FoundEffect {
  const { name } = effect;
  if (effect.kind === "closure" || (effect.kind === "holiday" && effect.closed)) {
    return {
      name,
      kind: effect.kind === "closure" ? "closure" : "holiday",
      proportional: true,
      size: -1,
      standardError: 0,
      description: `${name}: always 0`,
    };
  }
  const { proportional } = effect;
  const kind =
    effect.kind === "days" || effect.kind === "cycle" || effect.kind === "count" ? "calendar" : effect.kind;
  const size = proportional ? Math.expm1(effect.size) : effect.size;
  const standardError = effect.standardError * (proportional ? 1 + size : 1);
  const remark =
    effect.kind === "regressor" ? ` ${effect.change}` : kind === "shock" ? ", taken as a one-off" : "";
  return {
    name,
    kind,
    proportional,
    size,
    standardError,
    description: `${name}: ${formatChange(size, proportional)}${remark}`,
  };
}
