import { fitAuto, fitThreedx, fitTulip } from "pathcast";

export const sales = Array.from({ length: 48 }, (_, row) => 100 + row + 10 * (row % 4) + ((row * row) % 7));

export function describeForecasts() {
  const models = [fitThreedx, fitTulip, fitAuto].map((fit) => fit(sales, { period: 4 }));
  return JSON.stringify({
    kernel: models[0].kernel,
    medians: models.flatMap((model) => [...model.predict({ horizon: 2 }).median()]),
  });
}
