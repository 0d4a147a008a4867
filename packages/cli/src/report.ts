import { basename } from "node:path";
import type { Report, ReportSeries } from "@pathcast/plot";
import { definedChoices } from "@pathcast/table/kit";
import type { PathFlags } from "./flags/declared";
import type { Invocation } from "./invocation";
import type { Input } from "./open-input";
import type { SeriesRun } from "./series-run";
import { withFlags } from "./terminal/settings";

/** The `--report` file, if one is asked for. Only then is the charts' package loaded, which is slow. */
export async function openReport<Entry extends ReportSeries>(
  flags: PathFlags & { report?: string },
  inputs: readonly (string | undefined)[],
  { outputs }: Invocation,
) {
  if (flags.report === undefined) return undefined;
  const output = outputs.open("--report", flags.report, inputs);
  const plot = await import("@pathcast/plot");
  const collector = plot.createReportCollector<Entry>();
  const [file = "-"] = inputs.filter((input) => input !== undefined);
  const { samples, seed, min, max } = flags;
  return {
    collector,
    write(
      { source, dataset }: Input,
      { narrator, notices }: SeriesRun,
      render: (plotPackage: typeof plot, report: Report<Entry>) => string,
    ): Promise<void> {
      const results = collector.results();
      const loneName = dataset?.size === 1 ? dataset.chosen.value[0] : "";
      const report = {
        ...results,
        series: results.series.map((entry) => ({
          ...entry,
          id: entry.id || loneName,
          warnings: entry.warnings?.map(withFlags),
        })),
        failures: results.failures?.map((failure) => ({ ...failure, message: withFlags(failure.message) })),
        title: file === "-" ? undefined : basename(file),
        choices: definedChoices({
          ...narrator.choices.summary(),
          Paths: samples,
          Seed: seed,
          Minimum: min,
          Maximum: max,
        }),
        notes: [...source.notes, ...notices].map(withFlags),
      };
      return output.write(render(plot, report));
    },
  };
}
