import { expect, test } from "vitest";
import { parseTimes } from "../src/calendar/align";
import {
  alignWorkingTimes,
  localClockOf,
  onLocalClock,
  prepareWorkingSeries,
  withNewClockChanges,
} from "../src/kit";

const HOUR = 3_600_000;
const [SPRING, AUTUMN] = ["2025-03-30T01:00Z", "2025-10-26T01:00Z"].map(Date.parse);
const berlin = (instant) => (instant >= SPRING && instant < AUTUMN ? 2 : 1) * HOUR;
const hoursFrom = (first, count) =>
  Array.from({ length: count }, (_, hour) => {
    const instant = first + hour * HOUR;
    return `${new Date(instant + berlin(instant)).toISOString().slice(0, 19)}+0${berlin(instant) / HOUR}:00`;
  });
const seriesOf = (times) => prepareWorkingSeries({ times, values: times.map((_, row) => row) }).series;

test("the hour that spring skips is missing, and the one that autumn repeats has one row", () => {
  const spring = onLocalClock(seriesOf(hoursFrom(SPRING - 2 * HOUR, 4)));
  expect(spring.calendar.start).toBe("2025-03-30T00:00:00");
  expect([...spring.values]).toEqual([0, 1, Number.NaN, 2, 3]);
  const autumn = onLocalClock(seriesOf(hoursFrom(AUTUMN - 2 * HOUR, 4)));
  expect(autumn.calendar.start).toBe("2025-10-26T01:00:00");
  expect([...autumn.values]).toEqual([0, 2, 3]);
});

test("a known zone gives the changes to come", () => {
  const { calendar } = alignWorkingTimes({
    ...parseTimes(hoursFrom(SPRING - 9 * HOUR, 6)),
    offsetAt: berlin,
  });
  expect(calendar.clockChanges.slice(1)).toEqual(["2025-03-30T03:00:00+02:00", "2025-10-26T02:00:00+01:00"]);
  expect([...localClockOf(calendar, 11).rows.subarray(8)]).toEqual([8, 10, 11]);
});

test("further rows may bring a change", () => {
  const { calendar } = seriesOf(hoursFrom(SPRING - 9 * HOUR, 9));
  expect(calendar.clockChanges).toBeUndefined();
  expect(withNewClockChanges(calendar, { times: hoursFrom(SPRING, 2) }).clockChanges).toEqual([
    "2025-03-29T17:00:00+01:00",
    "2025-03-30T03:00:00+02:00",
  ]);
});

test("times from several places are no clock changes", () => {
  const times = ["00:00Z", "02:00+01:00", "02:00Z", "04:00+01:00", "04:00Z"].map(
    (time) => `2025-01-01T${time}`,
  );
  expect(seriesOf(times).calendar.clockChanges).toBeUndefined();
});
