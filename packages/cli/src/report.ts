import type { Report, ReportSeries } from "@pathcast/plot";
import type { SeriesFlags } from "./flags/types";
import type { Invocation } from "./invocation";
import { definedChoices } from "./terminal/choices";

/** The `--report` file, if one is asked for. Only then is the charts' package loaded, which is slow. */
export async function openReport<Entry extends ReportSeries>(
  flags: SeriesFlags,
  inputs: readonly (string | undefined)[],
  { outputs }: Invocation,
) {
  if (flags.report === undefined) return undefined;
  const output = outputs.open("--report", flags.report, inputs);
  const plot = await import("@pathcast/plot");
  const series = plot.createReportCollector<Entry>();
  const { samples, seed, min, max } = flags;
  return {
    series,
    write(
      about: Pick<Report<Entry>, "title" | "choices" | "warnings">,
      render: (plotPackage: typeof plot, report: Report<Entry>) => string,
    ): Promise<void> {
      const choices = definedChoices({
        ...about.choices,
        Paths: samples,
        Seed: seed,
        Minimum: min,
        Maximum: max,
      });
      return output.write(render(plot, { ...about, choices, ...series.results() }));
    },
  };
}
