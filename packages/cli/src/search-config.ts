import { isRecord } from "@pathcast/core/kit";
import { badCall } from "./flags/checks";
import type { TuneFlags } from "./flags/declared";
import { fileLabel, readText } from "./input";
import type { Invocation } from "./invocation";
import { parseJson } from "./json";

const EXAMPLE = '{ "grid": { "model": ["tulip", "threedx"] }, "horizon": 12 }';

/** The options of the search: those of `--config`, with the flags laid over them. The search checks them. */
export async function readSearchConfig(
  flags: TuneFlags,
  invocation: Invocation,
): Promise<Record<string, unknown>> {
  const label = `--config ${fileLabel(flags.config)}`;
  const config = parseJson(await readText(flags.config, invocation), (fault) =>
    badCall(
      `${label} is not valid JSON: ${fault}. JSON needs double quotes, and allows no comments or trailing commas. For example: ${EXAMPLE}`,
    ),
  );
  if (!isRecord(config)) throw badCall(`${label} must hold one object, such as ${EXAMPLE}`);
  const { model, grid = {}, ...search } = config;
  if (!isRecord(grid)) throw badCall(`The grid of ${label} must be an object, as in ${EXAMPLE}`);
  const { period, horizon, samples, seed } = flags;
  return {
    ...search,
    ...defined({ horizon, samples, seed }),
    grid: { ...defined({ model }), ...grid, ...defined({ model: flags.model, period }) },
  };
}

function defined(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
