import { fitAuto, fitThreedx, fitTulip, forecast } from "pathcast";

export const sales = Array.from({ length: 48 }, (_, row) => 100 + row + 10 * (row % 4) + ((row * row) % 7));

export const ROWS = ["north", "south"].flatMap((shop) =>
  sales.map((value, step) => ({ shop, step, value: value + shop.charCodeAt(0) * (step % 3) })),
);
export const GROUPED = { groups: "shop", model: "tulip", period: 4, horizon: 2 };

/** Notes would tell if the work had not gone to a worker. */
export const describeResult = ({ rows, notes }) =>
  JSON.stringify({ medians: rows().map(({ median }) => median), notes });

export function describeGroups() {
  return describeResult(forecast(ROWS, GROUPED));
}

export function describeForecasts() {
  const models = [fitThreedx, fitTulip, fitAuto].map((fit) => fit(sales, { period: 4 }));
  return JSON.stringify({
    kernel: models[0].kernel,
    medians: models.flatMap((model) => [...model.predict({ horizon: 2 }).median()]),
  });
}
