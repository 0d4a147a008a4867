export const DAY = 86_400_000;
export const dayAfter = (start, days) => new Date(Date.parse(start) + days * DAY).toISOString().slice(0, 10);

/** A row for each of `count` days from `start`. */
export const daily = (start, count, value, fields = {}) =>
  Array.from({ length: count }, (_, day) => ({ ...fields, date: dayAfter(start, day), sales: value(day) }));

export const weekly = (day) => 100 + 10 * (day % 7) + ((day * day) % 11);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Repeats the last value without any spread, if the values never changed. */
export const NAIVE = { model: "naive", period: 1, samples: 20 };
