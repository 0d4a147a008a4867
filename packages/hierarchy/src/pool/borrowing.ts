import { describeValue, sliceSeries } from "@pathcast/core/kit";
import type { Axis } from "../structure/axis";
import { idOf } from "../structure/levels";
import { endOf, type Placed } from "../types";
import type { EventTerm } from "./events";
import { patternChooser, type Season, takeOut } from "./patterns";
import { expectedMiss } from "./precedent";
import { type Promotion, promotionLender } from "./promotions";
import { assignRoles } from "./seasons";

/** A second forecast of a series: of what is left without its peers' pattern and effects, times those. */
export interface Borrowing {
  /** The series to fit. */
  rest: Placed;
  /** The weight of this forecast beside the series' own. */
  weight: number;
  season?: Season;
  /** How far `rest` is likely to be from its forecast, as a share of its size, if the peers show that. */
  miss?: number;
  promotion?: Promotion;
  /** What was borrowed, for people. */
  note: string;
}

export interface BorrowingSettings {
  axis: Axis;
  /** The shortest season, in rows. */
  shortPeriod: number;
  /** The period that the user gave. */
  period: number | undefined;
  terms: readonly EventTerm[];
  horizonOf(member: Placed): number;
}

/** What each of some series of one level borrows from the others. Most borrow nothing. */
export function arrangeBorrowings(
  all: readonly Placed[],
  settings: BorrowingSettings,
): Map<Placed, Borrowing> {
  const { axis, terms } = settings;
  const given = new Map(all.filter(hasProportions).map((member) => [fromFirstValue(member), member]));
  const members = [...given.keys()];
  const roles = assignRoles(members, axis, settings.period);
  const promotions = promotionLender(members, settings);
  const lenders = members.filter((member) => roles?.lends(member));
  const choosePattern =
    roles && lenders.length > 0 ? patternChooser(lenders, promotions.ordinary, roles.cycle, axis) : undefined;

  function borrowSeason(ordinary: Placed, horizon: number) {
    const pattern = choosePattern?.(ordinary);
    const shared = pattern && takeOut(ordinary, pattern);
    if (!shared || !roles) return undefined;
    pattern.horizon = Math.max(pattern.horizon, endOf(ordinary) + horizon - axis.rows);
    return {
      ...shared,
      miss: expectedMiss(ordinary, pattern.peers, pattern, { cycle: roles.cycle, horizon }),
    };
  }

  const borrowings = new Map<Placed, Borrowing>();
  for (const [member, original] of given) {
    const horizon = settings.horizonOf(original);
    const seasonNeed = roles?.need(member) ?? 0;
    const promotion = promotions.lend(member, horizon);
    const eventNeed = promotion?.need ?? 0;
    if (seasonNeed === 0 && eventNeed === 0) continue;
    const ordinary = promotions.ordinary(member);
    const shared = seasonNeed > 0 ? borrowSeason(ordinary, horizon) : undefined;
    const weight = Math.max(shared ? seasonNeed : 0, eventNeed);
    const rest = shared?.rest ?? ordinary;
    if (weight === 0 || rest.series.values.every(Number.isNaN)) continue;
    const note = describeBorrowing(shared?.season, eventNeed > 0 ? terms : []);
    borrowings.set(original, {
      ...shared,
      rest: { ...rest, id: `${member.id} (as a share)` },
      weight,
      promotion,
      note,
    });
  }
  return borrowings;
}

/** Seasons and effects are borrowed as proportions, which a negative value does not have. */
function hasProportions({ series: { values } }: Placed): boolean {
  return values.some((value) => value > 0) && !values.some((value) => value < 0);
}

function fromFirstValue(member: Placed): Placed {
  const { values } = member.series;
  const first = values.findIndex((value) => !Number.isNaN(value));
  if (first === 0) return member;
  return { ...member, from: member.from + first, series: sliceSeries(member.series, first, values.length) };
}

function describeBorrowing(season: Season | undefined, terms: readonly EventTerm[]): string {
  const borrowed: string[] = [];
  if (season) {
    const { peers, key } = season.pattern;
    borrowed.push(`the seasons of ${peers.length} longer series (${describeValue(idOf(key))})`);
  }
  const events = [...new Set(terms.map(({ regressor }) => describeValue(regressor)))];
  if (events.length > 0) borrowed.push(`the effect of ${events.join(", ")} on other series`);
  return `It borrowed ${borrowed.join(", and ")}.`;
}
