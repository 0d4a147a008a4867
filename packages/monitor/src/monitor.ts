import { PathcastError, type Sensitivity } from "@pathcast/core";
import {
  checkBoolean,
  checkOptions,
  describeValue,
  isRecord,
  openState,
  parseMoment,
  saveState,
  sensitivityWidth,
} from "@pathcast/core/kit";
import { type Counter, createCounter, judgeTotal } from "./counter";
import { createDetector, type Detector, detect } from "./detector";
import type { Monitor, MonitorOptions, MonitorPoint } from "./types";

const KIND = "monitor";
const FORMAT_VERSION = 1;
/** Sums of larger values could overflow. */
const LARGEST_VALUE = 1e100;

interface State {
  sensitivity: Sensitivity;
  detector: Detector;
  counter?: Counter;
}

/**
 * Watches a live metric for anomalies, a point at a time. It needs no history, learns the daily and
 * weekly rhythm as they appear, and alerts once for each incident.
 */
export function monitor(options: MonitorOptions = {}): Monitor {
  const { sensitivity = "normal", counter = false } = checkOptions("monitor", options, [
    "sensitivity",
    "counter",
  ]);
  return build({
    sensitivity,
    detector: createDetector(),
    counter: checkBoolean("counter", counter) ? createCounter() : undefined,
  });
}

/** Restores a saved monitor, which carries on exactly where it was. A `sensitivity` replaces the saved one. */
export function loadMonitor(saved: unknown, options: Pick<MonitorOptions, "sensitivity"> = {}): Monitor {
  const state = openState<State>(saved, KIND, FORMAT_VERSION);
  const { sensitivity = state.sensitivity } = checkOptions("loadMonitor", options, ["sensitivity"]);
  return build({ ...state, sensitivity });
}

function build(state: State): Monitor {
  const { detector, counter } = state;
  const width = sensitivityWidth(state.sensitivity);
  return {
    push(point) {
      const { wall, offset = 0 } = checkPoint(point);
      const judge = (value: number) => detect(detector, wall, value, width);
      return counter ? judgeTotal(counter, wall - offset, point.value, judge) : judge(point.value);
    },
    toJSON: () => saveState(KIND, FORMAT_VERSION, state),
  };
}

/** Gives the point's time. */
function checkPoint(point: MonitorPoint): { wall: number; offset?: number } {
  if (!isRecord(point)) {
    throw new PathcastError(
      "INVALID_SERIES",
      `A point must be an object with a time and a value; got ${describeValue(point)}.`,
    );
  }
  const { time, value } = point;
  if (typeof value !== "number" || !(Math.abs(value) <= LARGEST_VALUE)) {
    const size = Number.isFinite(value) ? ` within ±${LARGEST_VALUE}` : "";
    throw new PathcastError(
      "INVALID_SERIES",
      `A point's value must be a finite number${size}; got ${describeValue(value)}. Leave out a point that has none.`,
    );
  }
  const moment = parseMoment(typeof time === "number" ? new Date(time) : time);
  if (moment) return moment;
  throw new PathcastError(
    "INVALID_TIMES",
    `A point's time must be an ISO 8601 string, a Date or milliseconds since 1970; got ${describeValue(time)}.`,
  );
}
