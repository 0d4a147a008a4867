import { checkChoice, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import type { SilverkiteFeatureSets, SilverkiteOptions } from "../options";
import { type Extent, isDailyOrFiner } from "./extent";
import { needsTimes } from "./timeline";

type NamedSet = keyof SilverkiteFeatureSets;

/** `eventDailyByWeekend` is `eventDaily` for a long series: one shape on weekends and one off them. */
export type FeatureSet = NamedSet | "eventDailyByWeekend";

/** What `"auto"` asks of the series for each set. */
const NEEDS: Record<NamedSet, { days: number; rows?: number; subDaily?: true }> = {
  // With fewer rows, a level for each weekday would explain nearly all of them away.
  weekday: { days: 0, rows: 14 },
  trendWeekend: { days: 30 },
  trendWeekday: { days: 90 },
  trendWeekly: { days: 365 },
  hourOfWeek: { days: 30, subDaily: true },
  weekendDaily: { days: 30, subDaily: true },
  weekdayDaily: { days: 30, subDaily: true },
  trendDaily: { days: 30, subDaily: true },
  eventDaily: { days: 0, subDaily: true },
};

const DAYS_TO_SPLIT_EVENTS = 1095;

export function checkFeatureSets(option: SilverkiteOptions["featureSets"] = "auto"): void {
  if (typeof option === "boolean" || option === "auto") return;
  if (!isRecord(option))
    throw invalidOption("featureSets", 'true, false, "auto" or an object with a choice per set', option);
  for (const [name, choice] of Object.entries(checkOptions("featureSets", option, Object.keys(NEEDS)))) {
    checkChoice(`featureSets.${name}`, choice ?? "auto", [true, false, "auto"]);
  }
}

export function chooseFeatureSets(
  option: SilverkiteOptions["featureSets"] = "auto",
  extent: Extent,
): FeatureSet[] {
  const names = Object.keys(NEEDS) as NamedSet[];
  const chosen = names.filter((name) => {
    const choice = typeof option === "object" ? (option[name] ?? "auto") : option;
    if (choice !== "auto") return choice;
    const { days, rows = 0, subDaily } = NEEDS[name];
    const fineEnough = subDaily ? extent.frequency === "subDaily" : isDailyOrFiner(extent);
    return fineEnough && extent.days >= days && extent.rows >= rows;
  });
  if (chosen.length > 0 && extent.frequency === "undated") throw needsTimes("featureSets", "leave it out");
  const split = extent.days >= DAYS_TO_SPLIT_EVENTS;
  return chosen.map((name) => (name === "eventDaily" && split ? "eventDailyByWeekend" : name));
}
