import { PathcastError } from "@pathcast/core";
import { counted, describeValue, formatCount, formatMoment } from "@pathcast/core/kit";
import { monitor, type Verdict } from "@pathcast/monitor";
import { MOST_SERIES, type WatchFlags } from "../flags/declared";
import { onInterrupt } from "../interrupts";
import { EXIT, type Invocation } from "../invocation";
import { linesOf } from "../watch/lines";
import { type Reading, ReadingFinder } from "../watch/points";
import { badLine, numberIn, RecordReader } from "../watch/records";
import { readState, StateSaver, type WatchState } from "../watch/state-file";

export async function watch(flags: WatchFlags, invocation: Invocation): Promise<number> {
  const { messages, outputs, streams } = invocation;
  const { state: path, sensitivity, counter = false } = flags;
  const out = outputs.open("stdout", "-", []);
  const { monitors, header }: WatchState =
    path === undefined ? { monitors: new Map() } : readState(path, flags);
  const records = new RecordReader(header);
  const finder = new ReadingFinder(flags);
  const saver =
    path === undefined
      ? undefined
      : new StateSaver(path, counter, () => ({ monitors, header: records.header }), invocation);
  // A file that cannot be written must show now, and not after a night of learning.
  await saver?.save();
  if (monitors.size > 0) messages.note(`Carrying on with ${counted(monitors.size, "series")}.`);
  if (streams.stdin.isTTY) messages.note("Reading lines of CSV or JSON from stdin. Ctrl-D ends.");

  const seen = { lines: 0, points: 0, alerts: 0, skipped: 0, unwatched: 0 };
  /** What `read` gives, unless it refuses the line. */
  function unlessBad<Item>(read: () => Item[]): Item[] {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PathcastError)) throw error;
      seen.skipped++;
      messages.warning(`Skipped line ${seen.lines}: ${error.message}`);
      return [];
    }
  }
  function alertsAt(reading: Reading): string[] {
    const value = numberIn(reading.field);
    if (Number.isNaN(value))
      throw badLine(`${describeValue(reading.name)} must be a number; got ${describeValue(reading.field)}.`);
    const key = keyOf(reading.labels);
    if (!monitors.has(key) && monitors.size >= MOST_SERIES) {
      if (seen.unwatched++ === 0)
        messages.error(
          `At most ${formatCount(MOST_SERIES)} series are watched, so new ones are skipped from line ${seen.lines} on. If a field is no id, name those that are with --id.`,
        );
      return [];
    }
    const own = monitors.get(key) ?? monitor({ sensitivity, counter });
    const verdict = own.push({ time: reading.time, value });
    monitors.set(key, own);
    seen.points++;
    return verdict.alert ? [alertLine(reading, value, verdict)] : [];
  }

  const stopCatching = saver && onInterrupt(() => saver.save());
  try {
    for await (const lines of linesOf(streams.stdin)) {
      const alerts = lines.flatMap((line) => {
        seen.lines++;
        const readings = unlessBad(() => {
          const fields = records.read(line);
          return fields ? finder.readingsIn(fields) : [];
        });
        return readings.flatMap((reading) => unlessBad(() => alertsAt(reading)));
      });
      seen.alerts += alerts.length;
      await out.write(alerts.join(""));
      await out.flush();
      saver?.saveSoon();
    }
  } finally {
    await saver?.save().finally(stopCatching);
  }
  const skipped = seen.skipped + seen.unwatched;
  messages.note(
    `Watched ${counted(seen.points, "point")} of ${counted(monitors.size, "series")}: ${counted(seen.alerts, "alert")}.${skipped > 0 ? ` Skipped ${formatCount(skipped)}.` : ""}`,
  );
  return seen.unwatched > 0 || (seen.points === 0 && skipped > 0) ? EXIT.seriesFailed : EXIT.success;
}

/** The same whatever the order of the fields, and whether an id comes as a number or as text. */
function keyOf(labels: Reading["labels"]): string {
  const plain = (field: unknown): unknown =>
    typeof field === "object" && field !== null
      ? Object.entries(field)
          .sort(([one], [other]) => (one < other ? -1 : 1))
          .map(([name, inner]) => [name, plain(inner)])
      : String(field);
  return JSON.stringify(plain(labels));
}

function alertLine(
  { labels, time }: Reading,
  value: number,
  { expected, lower, upper, reason }: Verdict,
): string {
  const written = typeof time === "number" ? formatMoment({ wall: time, offset: 0, dateOnly: false }) : time;
  const figures = { time: written, value, expected, lower, upper, reason };
  const ids = Object.entries(labels).map(([name, field]) => [
    Object.hasOwn(figures, name) ? `${name}_` : name,
    field,
  ]);
  return `${JSON.stringify({ ...Object.fromEntries(ids), ...figures })}\n`;
}
