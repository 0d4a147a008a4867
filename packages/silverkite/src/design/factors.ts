import type { RegressorTerm } from "@pathcast/core/kit";
import { dayOf, type EventDays, offsetsOf } from "./events";
import type { History } from "./history";
import { describeLags, type LagTerm } from "./lags";
import type { Season } from "./seasons";
import { DAY, hourOfWeek, type Timeline, timeOfWeek } from "./timeline";
import { harmonicsOf, phaseOf } from "./waves";

/** Related numbers that describe a row. Each column of the design is one of them, or a product. */
export interface Factors {
  names: string[];
  /** Writes them for a row into `values`, which arrives zeroed, from position `at`. */
  write(row: number, values: Float64Array, at: number): void;
}

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/** Time to the power of `growth` if there is one, then a hinge for each changepoint. */
export function trendFactors(
  { time }: Timeline,
  growth: number | null,
  changepoints: readonly number[],
): Factors {
  const hinges = changepoints.map((row) => `changepoint at row ${row}`);
  return {
    names: growth === null ? hinges : ["growth", ...hinges],
    write(row, values, at) {
      let next = at;
      if (growth !== null) values[next++] = growth === 1 ? time[row] : time[row] ** growth;
      for (const start of changepoints) values[next++] = Math.max(0, time[row] - time[start]);
    },
  };
}

/** A season's waves, lowest harmonic first. */
export function seasonFactors(season: Season, timeline: Timeline, period: number): Factors {
  const { name, sines, cosines } = season;
  const waves = [...sines.map((k) => 2 * k - 2), ...cosines.map((k) => 2 * k - 1)].sort((a, b) => a - b);
  const phaseAt = phaseOf(name, timeline, period);
  const harmonics = harmonicsOf(Math.max(...sines, ...cosines));
  return {
    names: waves.map((wave) => `${name} ${wave % 2 === 0 ? "sin" : "cos"} ${(wave >> 1) + 1}`),
    write(row, values, at) {
      const all = harmonics(phaseAt(row));
      for (let index = 0; index < waves.length; index++) values[at + index] = all[waves[index]];
    },
  };
}

function indicators(names: string[], levelAt: (row: number) => number): Factors {
  return {
    names,
    write(row, values, at) {
      values[at + levelAt(row)] = 1;
    },
  };
}

export function weekdayFactors({ clock }: Timeline): Factors {
  return indicators(WEEKDAYS, (row) => Math.floor(timeOfWeek(clock[row], DAY)));
}

export function weekendFactors({ clock }: Timeline): Factors {
  return indicators(["workday", "weekend"], (row) => Number(timeOfWeek(clock[row], DAY) >= 5));
}

export function hourOfWeekFactors({ clock }: Timeline): Factors {
  const names = WEEKDAYS.flatMap((day) => Array.from({ length: 24 }, (_, hour) => `${day} ${hour}:00`));
  return indicators(names, (row) => hourOfWeek(clock[row]));
}

export function eventFactors(event: EventDays, { clock }: Timeline): Factors {
  const days = new Set(event.days);
  const offsets = offsetsOf(event);
  return {
    names: offsets.map((offset) => event.name + (offset === 0 ? "" : ` ${offset > 0 ? "+" : ""}${offset}`)),
    write(row, values, at) {
      const day = dayOf(clock[row]);
      for (let index = 0; index < offsets.length; index++) {
        if (days.has(day - offsets[index])) values[at + index] = 1;
      }
    },
  };
}

export function regressorFactors(terms: readonly RegressorTerm[], columns: readonly Float64Array[]): Factors {
  return {
    names: terms.map(({ regressor, category }) =>
      category === undefined ? regressor : `${regressor}: ${category}`,
    ),
    write(row, values, at) {
      for (let index = 0; index < columns.length; index++) values[at + index] = columns[index][row];
    },
  };
}

export function lagFactors(terms: readonly LagTerm[], history: History): Factors {
  return {
    names: terms.map(describeLags),
    write(row, values, at) {
      for (let index = 0; index < terms.length; index++)
        values[at + index] = history.average(terms[index], row);
    },
  };
}
