import { createRandom, type Random } from "@pathcast/core";
import { daysBetween, isoDate, yearlyWave } from "./days";

const PRODUCTS = [
  { category: "tea", product: "assam", perDay: 24, since: "2023-10-01" },
  { category: "tea", product: "sencha", perDay: 12, since: "2023-10-01" },
  { category: "tea", product: "chai", perDay: 15, since: "2025-09-01" },
  { category: "ware", product: "mug", perDay: 5, since: "2023-10-01" },
  { category: "ware", product: "teapot", perDay: 0.4, since: "2023-10-01" },
];
const BEFORE_CHRISTMAS = 1.8;

/** How many buyers come in a day, if they come at random and `mean` do on average. */
function arrivals(random: Random, mean: number): number {
  const wait = () => -Math.log(1 - random());
  let count = 0;
  for (let elapsed = wait(); elapsed < mean; elapsed += wait()) count++;
  return count;
}

/** The units that a tea shop sold of each product on each day. */
export function productSales(): string[] {
  const random = createRandom("product sales");
  const rows = daysBetween("2023-10-01", "2025-11-30").flatMap((day) => {
    const date = isoDate(day);
    const christmas = day.getUTCMonth() === 11 && day.getUTCDate() < 24 ? BEFORE_CHRISTMAS : 1;
    const demand = christmas * (1 + 0.15 * yearlyWave(day, 15)) * (day.getUTCDay() === 6 ? 1.4 : 1);
    return PRODUCTS.filter(({ since }) => date >= since).map(
      ({ category, product, perDay }) =>
        `${date},${category},${product},${arrivals(random, perDay * demand)}`,
    );
  });
  return ["date,category,product,units", ...rows];
}
