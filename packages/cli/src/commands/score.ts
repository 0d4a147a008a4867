import { PathcastError } from "@pathcast/core";
import { readColumns, readSeries } from "@pathcast/io";
import { score as scoreForecasts } from "@pathcast/table";
import { badCall, outputFormat } from "../flags/checks";
import type { ScoreFlags } from "../flags/declared";
import { readOptionsOf } from "../flags/reading";
import { byteSourceOf, fileLabel } from "../input";
import { EXIT, type Invocation } from "../invocation";
import { scoresText } from "../tables/scores";

export async function score(
  [stored, came]: readonly string[],
  flags: ScoreFlags,
  invocation: Invocation,
): Promise<number> {
  const { messages, outputs, streams } = invocation;
  const { by, level, period, totals, horizon, timeZone } = flags;
  if (stored === "-" && came === "-")
    throw badCall("The forecasts and the values cannot both come from stdin. Name a file.");
  const forPeople = streams.stdout.isTTY && (flags.out ?? "-") === "-";
  const format = outputFormat(flags, forPeople ? ["table"] : ["csv", "json", "table"]);
  const out = outputs.open("--out", flags.out ?? "-", [stored, came]);

  const forecasts = await naming(stored, readColumns(await byteSourceOf(stored, invocation), { timeZone }));
  const values = await naming(came, readSeries(await byteSourceOf(came, invocation), readOptionsOf(flags)));
  // A column's name may hold a comma.
  const columns = by?.flatMap((name) => (forecasts.columns.includes(name) ? name : name.split(",")));
  const record = scoreForecasts(forecasts, values, { by: columns, level, period, totals, horizon });
  const rows = record.rows();
  if (rows.length > 0) await out.write(scoresText(rows, format));
  const files = rows.length > 0 ? await outputs.commit() : [];
  for (const note of record.notes) messages.note(note);
  for (const path of files) messages.note(`Wrote ${JSON.stringify(path)}.`);
  if (rows.length > 0) return EXIT.success;
  messages.error("Nothing could be scored, so nothing was written.");
  return EXIT.seriesFailed;
}

/** With two files, a refusal has to say which it is about. */
function naming<Value>(file: string, reading: Promise<Value>): Promise<Value> {
  return reading.catch((error) => {
    if (!(error instanceof PathcastError) || error.message.includes(fileLabel(file))) throw error;
    throw new PathcastError(error.code, `In ${fileLabel(file)}: ${error.message}`, { cause: error });
  });
}
