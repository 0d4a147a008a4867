import { checkInteger, invalidOption } from "@pathcast/core/kit";
import type { SilverkiteOptions } from "../options";
import type { Extent } from "./extent";
import { DAYS_PER_YEAR, needsTimes } from "./timeline";

export type SeasonName = "yearly" | "quarterly" | "monthly" | "weekly" | "daily" | "period";

/** A cycle, and the harmonics k that get a column sin(2πkφ) or cos(2πkφ). */
export interface Season {
  name: SeasonName;
  sines: number[];
  cosines: number[];
}

interface CalendarSeason {
  name: Exclude<SeasonName, "period">;
  days: number;
  usualOrder: number;
  /** What `"auto"` asks of the series. */
  minDays: number;
  frequencies: Extent["frequency"][];
}

const CALENDAR_SEASONS: CalendarSeason[] = [
  {
    name: "yearly",
    days: DAYS_PER_YEAR,
    usualOrder: 15,
    minDays: 548,
    frequencies: ["subDaily", "daily", "weekly", "coarse"],
  },
  {
    name: "quarterly",
    days: 91.3,
    usualOrder: 5,
    minDays: 180,
    frequencies: ["subDaily", "daily", "weekly"],
  },
  { name: "monthly", days: 30.4, usualOrder: 2, minDays: 60, frequencies: ["weekly"] },
  { name: "weekly", days: 7, usualOrder: 4, minDays: 14, frequencies: ["subDaily", "daily"] },
  { name: "daily", days: 1, usualOrder: 12, minDays: 2, frequencies: ["subDaily"] },
];

export const MAX_ORDER = 500;
const USUAL_PERIOD_ORDER = 15;
const MIN_PERIODS = 1.5;

/** The seasons that the options ask for. `rowDays` is the average length of a row, weekends included. */
export function chooseSeasons(
  options: SilverkiteOptions,
  extent: Extent,
  rowDays: number,
  warnings: string[],
): Season[] {
  const orders: Partial<Record<SeasonName, number>> = {};
  let shortestUnmet: string | undefined;
  for (const { name, days, usualOrder, minDays, frequencies } of CALENDAR_SEASONS) {
    const option = `${name}Seasonality` as const;
    const suits = frequencies.includes(extent.frequency);
    const order = readOrder(option, options[option], usualOrder, suits && extent.days >= minDays);
    if (order > 0 && extent.frequency === "undated") throw needsTimes(option, "use period");
    // In monthly rows a harmonic above the sixth only repeats a lower one.
    const distinct = extent.frequency === "coarse" ? Math.floor(days / rowDays / 2 + 1e-9) : Infinity;
    orders[name] = Math.min(order, distinct);
    if (suits && distinct > 0 && order === 0 && (options[option] ?? "auto") === "auto") {
      shortestUnmet = `A ${name} season takes ${minDays} days of rows`;
    }
  }

  const { period = 1, periodSeasonality = "auto" } = options;
  const covered = CALENDAR_SEASONS.some(
    ({ name, days }) => orders[name] && Math.abs((period * rowDays) / days - 1) < 0.02,
  );
  const wanted = period > 1 && !covered;
  const longEnough = extent.rows >= MIN_PERIODS * period;
  const order = readOrder("periodSeasonality", periodSeasonality, USUAL_PERIOD_ORDER, wanted && longEnough);
  if (order > 0 && options.period === undefined) {
    throw invalidOption("period", "given along with periodSeasonality", undefined);
  }
  orders.period = Math.min(order, Math.floor(period / 2));
  if (wanted && !longEnough && periodSeasonality === "auto") {
    warnings.push(`${extent.rows} rows are too few for a period of ${period}, so that season is left out.`);
  } else if (shortestUnmet && !Object.values(orders).some(Boolean)) {
    warnings.push(`${shortestUnmet}, and the series has fewer, so the model has none.`);
  }

  return (Object.entries(orders) as [SeasonName, number][])
    .map(([name, count]) => ({ name, sines: upTo(count), cosines: upTo(count) }))
    .map((season) => (options.fitAlgorithm === "linear" ? withoutRepeats(season, orders) : season))
    .filter(({ sines }) => sines.length > 0);
}

export function checkSeasons(options: SilverkiteOptions): void {
  for (const name of [...CALENDAR_SEASONS.map((season) => season.name), "period"] as const) {
    readOrder(`${name}Seasonality`, options[`${name}Seasonality`], 0, false);
  }
}

function readOrder(name: string, choice: unknown = "auto", usual: number, automatic: boolean): number {
  if (typeof choice === "number") return checkInteger(name, choice, { min: 0, max: MAX_ORDER });
  if (choice === "auto") return automatic ? usual : 0;
  if (typeof choice === "boolean") return choice ? usual : 0;
  throw invalidOption(name, 'a number of harmonics, true, false or "auto"', choice);
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** Least squares cannot tell a harmonic from one of a longer season that nearly coincides with it. */
function withoutRepeats(season: Season, { yearly = 0, quarterly = 0 }: Partial<Record<SeasonName, number>>) {
  const { name, sines, cosines } = season;
  if (name === "weekly") return { name, sines: sines.slice(0, 7), cosines: cosines.slice(0, 3) };
  const repeated =
    name === "quarterly" ? yearly / 4 : name === "monthly" ? Math.max(yearly / 12, quarterly / 3) : 0;
  const kept = sines.filter((harmonic) => harmonic > repeated);
  return { name, sines: kept, cosines: kept };
}
