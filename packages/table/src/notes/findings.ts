import type { FoundEffect } from "@pathcast/auto";
import { counted, formatCount } from "@pathcast/core/kit";
import type { DatasetEntry } from "@pathcast/io/rows";
import type { Answer } from "../answers/answer";
import type { Question } from "../answers/question";
import type { ModelFacts } from "../tasks/model";
import type { SeriesLog } from "./series-log";

/** This many effects are named, unless all are asked for. */
const MOST_EFFECTS = 10;
/** Up to this many crossings each get a line. */
const MOST_CROSSINGS = 10;

/** "Above 900", or "Above 900 or below 100". For a series that was written with %, "Above 90%". */
export function thresholdLabel({ above, below }: Question, inPercent?: boolean): string {
  const written = (value = 0) => (inPercent ? `${Number((100 * value).toPrecision(12))}%` : value);
  if (above === undefined) return `Below ${written(below)}`;
  return `Above ${written(above)}${below === undefined ? "" : ` or below ${written(below)}`}`;
}

/** Such as "likely by 2025-03-03 (80% range: 2025-02-20 to 2025-03-15)". Undefined if no threshold was asked about. */
export function describeCrossing(
  { chance, crossing }: Answer,
  times: readonly (string | number)[],
  { totals }: Question,
): string | undefined {
  if (!chance || !crossing) return undefined;
  const end = times.length - 1;
  const odds = `${percent(chance[end])} chance`;
  if (totals === "all") return `${odds} for the total`;
  if (totals) {
    const first = `${percent(chance[0])} chance for the ${totals} from ${times[0]}`;
    return end === 0
      ? first
      : `${first}, and ${percent(chance[end])} for any ${totals} up to that from ${times[end]}`;
  }
  const at = (row: number) => (typeof times[row] === "number" ? `step ${times[row]}` : times[row]);
  const by = (row: number) => `by ${at(row)}`;
  const { earliest, likely, latest } = crossing;
  if (earliest === undefined) return `${odds} ${by(end)}`;
  if (likely === undefined) return `${odds} ${by(end)}, and hardly before ${at(earliest)}`;
  if (latest === undefined) return `likely ${by(likely)} (hardly before ${at(earliest)}; ${odds} ${by(end)})`;
  return earliest === latest
    ? `${percent(chance[likely])} chance ${by(likely)}`
    : `likely ${by(likely)} (80% range: ${at(earliest)} to ${at(latest)})`;
}

/** All the effects, or the clearest: those that are the most standard errors away from none. */
function describeEffects(effects: readonly FoundEffect[], all: boolean): string {
  if (all) return `Found ${effects.map(({ description }) => description).join("; ")}.`;
  // Days that are shut share one clause, or a shop's holidays would crowd out its promotions.
  const isShut = ({ size, standardError, proportional }: FoundEffect) =>
    proportional && size === -1 && standardError === 0;
  const [shut, others] = [effects.filter(isShut), effects.filter((effect) => !isShut(effect))];
  const doubt = ({ size, standardError }: FoundEffect) => standardError / Math.abs(size) || 0;
  const clearest = [...others].sort((one, other) => doubt(one) - doubt(other) || 0).slice(0, MOST_EFFECTS);
  const shutNames = shut.slice(0, MOST_EFFECTS).map(({ name }) => name);
  const told = others.filter((effect) => clearest.includes(effect)).map(({ description }) => description);
  const rest = effects.length - told.length - shutNames.length;
  if (shutNames.length > 0) told.unshift(`${shutNames.join(", ")}: always 0`);
  return `Found ${told.join("; ")}${rest > 0 ? `; and ${rest} more, which \`verbose\` names` : ""}.`;
}

/** Paths cannot show that something is certain or impossible. */
function percent(share: number): string {
  return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : `${Math.round(100 * share)}%`;
}

/** Tells the effects and crossings of each series, and sums them up where there are many series. */
export class Findings {
  private readonly seriesByEffect = new Map<string, number>();
  private readonly crossings: { id: string; message: string }[] = [];
  private likelyToCross = 0;
  private label = "";

  constructor(
    private readonly log: SeriesLog,
    private readonly total: number,
  ) {}

  addEffects(id: string, { effects = [] }: ModelFacts): void {
    if (effects.length === 0) return;
    if (this.total === 1 || this.log.verbose) this.log.note(id, describeEffects(effects, this.log.verbose));
    else {
      for (const name of new Set(
        effects.map((effect) => (effect.kind === "shock" ? "one-off shocks" : effect.name)),
      )) {
        this.seriesByEffect.set(name, (this.seriesByEffect.get(name) ?? 0) + 1);
      }
    }
  }

  addCrossing(
    { id, percent: inPercent }: DatasetEntry,
    answer: Answer,
    times: readonly (string | number)[],
    question: Question,
  ): void {
    const outlook = describeCrossing(answer, times, question);
    if (outlook === undefined) return;
    this.label = thresholdLabel(question, inPercent);
    const isLikely = answer.crossing?.likely !== undefined;
    if (isLikely) this.likelyToCross++;
    const hasRoom = this.total <= MOST_CROSSINGS || (isLikely && this.crossings.length < MOST_CROSSINGS);
    if (hasRoom || this.log.verbose) this.crossings.push({ id, message: `${this.label}: ${outlook}.` });
  }

  finish(): void {
    const commonest = [...this.seriesByEffect].sort(([, one], [, other]) => other - one);
    const named = commonest
      .slice(0, MOST_EFFECTS)
      .map(([name, count]) => `${name} (${counted(count, "series")})`);
    const rest = commonest.length > named.length ? ` and ${commonest.length - named.length} more` : "";
    if (named.length > 0)
      this.log.note("", `Found ${named.join(", ")}${rest}. Add \`verbose: true\` to see each series' own.`);
    for (const { id, message } of this.crossings) this.log.note(id, message);
    if (this.label && this.total > MOST_CROSSINGS) {
      this.log.note(
        "",
        `${this.label}: likely for ${formatCount(this.likelyToCross)} of ${counted(this.total, "series")}.`,
      );
    }
  }
}
