// How a season acts on a value under each method.

export const neutralSeason = (multiplicative: boolean) => (multiplicative ? 1 : 0);

export const combine = (multiplicative: boolean, value: number, part: number) =>
  multiplicative ? value * part : value + part;

export const remove = (multiplicative: boolean, value: number, part: number) =>
  multiplicative ? value / part : value - part;
