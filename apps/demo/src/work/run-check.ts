import type { Report } from "./answer-requests";
import { fitOf, inFocus } from "./fit";
import type { CheckOutcome, CheckRequest } from "./messages";

export async function runCheck(request: CheckRequest, report: Report): Promise<CheckOutcome> {
  const { result } = await fitOf(request, report);
  const { id, keys } = inFocus(result, request);
  report({ label: "Replaying the forecast" });
  const { level, notes, series, rows } = result.check();
  const figures = rows().find((row) => Object.entries(keys).every(([column, key]) => row[column] === key));
  return { level, notes, figures, folds: series.find((one) => one.id === id)?.folds ?? [] };
}
