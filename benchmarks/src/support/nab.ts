// The standard profile of the Numenta Anomaly Benchmark (Lavin and Ahmad, 2015): 0 is silence, and 100 an alert
// at the start of each labelled window and no other.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { MonitorPoint } from "pathcast";

const FALSE_ALERT_COST = 0.11;

export interface Stream {
  points: MonitorPoint[];
  /** The first and last row of each incident. */
  windows: [number, number][];
}

/** The folder has `streams.json`, whose `streams` have a `name` and `windows`, and a `NAME.csv.gz` of `time,value` for each. */
export function readStreams(folder: string): Stream[] {
  const listed: (Pick<Stream, "windows"> & { name: string })[] = JSON.parse(
    readFileSync(join(folder, "streams.json"), "utf8"),
  ).streams;
  return listed.map(({ name, windows }) => {
    const text = String(gunzipSync(readFileSync(join(folder, `${name}.csv.gz`))));
    const rows = Array.from(text.matchAll(/^(\d.*),(.+)$/gm));
    return { windows, points: rows.map(([, time, value]) => ({ time, value: Number(value) })) };
  });
}

/** NAB's scaled sigmoid, of an alert's distance past a window's end in windows. */
const sigmoid = (distance: number) => (distance > 3 ? -1 : -Math.tanh(2.5 * distance));

export function nabScore(streams: readonly Stream[], detect: (points: MonitorPoint[]) => number[]) {
  const total = { gain: 0, windows: 0, found: 0, wrong: 0 };
  for (const { points, windows } of streams) {
    const probation = Math.min(750, Math.floor(0.15 * points.length));
    const found = new Set<unknown>();
    for (const row of detect(points)) {
      if (row < probation) continue;
      const latest = windows.filter(([first]) => first <= row).at(-1);
      const [first, last] = latest ?? [0, -1];
      if (row > last) {
        total.wrong++;
        total.gain += FALSE_ALERT_COST * (latest ? sigmoid((row - last) / (last - first)) : -1);
      } else if (!found.has(latest)) {
        found.add(latest);
        // A hit also saves the 1 that a miss costs.
        total.gain += 1 + sigmoid((row - last - 1) / (last - first + 1)) / sigmoid(-1);
      }
    }
    total.windows += windows.length;
    total.found += found.size;
  }
  return {
    "NAB score": ((50 * total.gain) / total.windows).toFixed(1),
    "Incidents found": `${total.found} of ${total.windows}`,
    "False alerts": total.wrong,
  };
}
