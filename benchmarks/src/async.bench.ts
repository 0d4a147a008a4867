// How long the event loop stands still while `forecastAsync` does 20 daily series, beside `forecast` in the same run.
// usage: npm run bench -- async
import { createRandom, forecast } from "pathcast";
import { forecastAsync } from "pathcast/async";
import { printTable } from "./support/measure";

const random = createRandom(1);
const rows = Array.from({ length: 20 * 730 }, (_, index) => {
  const day = index % 730;
  const date = new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10);
  return {
    shop: `shop ${Math.floor(index / 730)}`,
    date,
    sales: Math.round(100 + 10 * (day % 7) + 20 * random()),
  };
});

/** The time that a call takes, and the longest wait of a timer that is due every millisecond. */
async function measure(call: () => unknown) {
  const start = performance.now();
  let [last, pause] = [start, 0];
  const tick = () => {
    pause = Math.max(pause, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await call();
  tick();
  clearInterval(timer);
  return { time: last - start, pause };
}

const rounds = [];
for (let round = 1; round <= 4; round++) {
  const here = await measure(() => forecast(rows));
  const there = await measure(() => forecastAsync(rows));
  rounds.push({
    Round: String(round),
    "forecast, ms": here.time.toFixed(0),
    "forecastAsync, ms": there.time.toFixed(0),
    "Longest pause, ms": there.pause.toFixed(0),
    "Pause over forecast": (there.pause / here.time).toFixed(3),
  });
}
printTable(rounds);
