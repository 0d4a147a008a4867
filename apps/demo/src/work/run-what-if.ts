import { Forecast, forecast } from "pathcast";
import { whereOf } from "../groups";
import { TOTAL_LEVEL } from "../question";
import type { Report } from "./answer-requests";
import { fitOf, inFocus } from "./fit";
import type { WhatIfOutcome, WhatIfRequest } from "./messages";

/** Both forecasts come of the same random draws, so the noise that they share drops out of each path's difference. */
export async function runWhatIf(request: WhatIfRequest, report: Report): Promise<WhatIfOutcome> {
  const { dataset, days, result, together } = await fitOf(request, report);
  const { keys, forecast: before } = inFocus(result, request);
  const events = request.events.map((event) => (together ? { ...event, where: whereOf(keys) } : event));
  const told = events.length > 0 ? forecast(dataset, { ...request.run, holidays: days, events }) : result;
  const changed = Object.keys(request.changes).length > 0 ? told.whatIf(request.changes) : told;
  const { paths, horizon, times } = inFocus(changed, request).forecast;
  const differences = { paths: paths.map((value, index) => value - before.paths[index]), horizon, times };
  const sum = new Forecast(differences).sum();
  const { lower, upper } = sum.interval(TOTAL_LEVEL);
  return {
    events,
    differences,
    total: {
      steps: horizon,
      without: before.sum().mean()[0],
      change: sum.mean()[0],
      changeLower: lower[0],
      changeUpper: upper[0],
    },
    // Only what the changes give rise to. The page has no way to ask for more detail.
    notes: [...new Set([...told.notes, ...changed.notes])].filter(
      (note) => !result.notes.includes(note) && !note.includes("`verbose"),
    ),
  };
}
