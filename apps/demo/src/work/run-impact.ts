import { impact } from "pathcast";
import { holidaysOf } from "../holidays";
import { TOTAL_LEVEL } from "../question";
import type { Report } from "./answer-requests";
import { datasetOf } from "./dataset";
import { datasetWith } from "./fit";
import type { ImpactOutcome, ImpactRequest } from "./messages";

export async function runImpact(
  { file, id, options }: ImpactRequest,
  report: Report,
): Promise<ImpactOutcome> {
  const whole = await datasetOf(file);
  const wanted = new Set([id, ...options.controls]);
  const indices = Array.from({ length: whole.size }, (_, index) => index).filter((index) =>
    wanted.has(whole.id(index)),
  );
  // The reader's notes are on the page already.
  const dataset = datasetWith(
    { ...whole, notes: [] },
    indices.map((index) => whole.get(index)),
  );
  report({ label: "Working out what would have happened" });
  const result = impact(dataset, { ...options, verbose: true, holidays: await holidaysOf(options.holidays) });
  const [{ history, actual, expected }] = result.series;
  const [{ expected: without, change, changeLower, changeUpper }] = result.rows({
    totals: "all",
    level: TOTAL_LEVEL,
  });
  return {
    history,
    actual,
    expected: { paths: expected.paths, horizon: expected.horizon },
    total: { steps: actual.filter(Number.isFinite).length, without, change, changeLower, changeUpper },
    notes: result.notes,
  };
}
