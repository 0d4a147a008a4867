import type { ChangeFigures } from "../answers/change";
import type { KeyReader } from "../answers/records";
import { resultOf } from "../answers/result";
import type { ForecastResult, ForecastRow, RowsOptions } from "../result";
import { drawHere, type Run } from "../run";
import { checkChanges, type WhatIfChanges, withChanges } from "./changes";

/** What `whatIf` returns: the changed forecast. Its `notes` are only those that the change gives rise to. */
export interface WhatIfResult extends Pick<ForecastResult, "series" | "notes" | "failures" | "toJSON"> {
  /** The changed forecast, with what the what-if changes. */
  rows(options?: RowsOptions): (ForecastRow & ChangeFigures)[];
}

/** Draws the run's models again, with and without the changes. `notes` are those that the run has given already. */
export function whatIfOf(
  run: Run,
  changes: WhatIfChanges,
  { notes: told, readKey }: { notes: readonly string[]; readKey: KeyReader },
): WhatIfResult {
  const { header } = run.source;
  const notices = checkChanges(changes, header);
  const onNotice = (note: string) => notices.push(note);
  const asked = { ...changes };
  const changed: Run = {
    ...run,
    changedItems: (task) => [
      ...withChanges(
        run.items.map((item) => ({ ...item })),
        asked,
        { task, header, readKey, onNotice },
      ),
    ],
  };
  const { series, failures, rows, notes: all } = resultOf(changed, drawHere(changed, run.task), notices);
  const notes = all.filter((note) => !told.includes(note));
  return {
    series,
    notes,
    failures,
    rows: rows as WhatIfResult["rows"],
    toJSON: () => ({ rows: rows(), notes, failures }),
  };
}
