import {
  calendarTimes,
  type MinimalModel,
  type Model,
  PathcastError,
  type RegularSeries,
  type SavedModel,
  type Series,
} from "@pathcast/core";
import { sliceSeries } from "@pathcast/core/kit";

/** A member needs only `pointForecast`. With `update` and `toJSON`, the ensemble can do those too. */
export type MemberModel = MinimalModel &
  Partial<Pick<Model, "kind" | "warnings" | "toJSON">> & {
    update?(more: Series): MemberModel;
  };

/** One model of an ensemble, and its share. */
export interface EnsembleMember {
  readonly name: string;
  /** The weights of an ensemble sum to 1. */
  readonly weight: number;
  readonly model: MemberModel;
}

export interface SavedMember extends Omit<EnsembleMember, "model"> {
  model: SavedModel;
}

/** Rows from `from` on, with their times spelt out for models that know nothing of calendars. */
export function rowsForMember(series: RegularSeries, from = 0): Series {
  const rows = sliceSeries(series, from, series.values.length);
  return { ...rows, times: rows.calendar && calendarTimes(rows.calendar, 0, rows.values.length) };
}

export function updateMember(member: EnsembleMember, more: Series): EnsembleMember {
  if (!member.model.update) throw lacks(member, "update");
  return { ...member, model: member.model.update(more) };
}

export function saveMember(member: EnsembleMember): SavedMember {
  if (!member.model.toJSON) throw lacks(member, "toJSON");
  return { ...member, model: member.model.toJSON() };
}

function lacks({ name }: EnsembleMember, method: string): PathcastError {
  return new PathcastError(
    "INVALID_OPTION",
    `The ensemble's ${method} needs ${method} on every member, but ${name} has none. Add it, or fit the ensemble again.`,
  );
}
