import { coffeeEvents, coffeeSales, townOrders } from "./decisions";
import { productSales } from "./product-sales";
import { serverMetrics } from "./server-metrics";
import { shopSales } from "./shop-sales";

/** The text of each invented sample, by its path. The seeds are fixed, so it never changes. */
export function inventedSamples(): Record<string, string> {
  const text = (lines: string[]) => `${lines.join("\n")}\n`;
  return {
    "samples/shop-sales.csv": text(shopSales()),
    "samples/server-metrics.csv": text(serverMetrics()),
    "samples/product-sales.csv": text(productSales()),
    "samples/coffee-sales.csv": text(coffeeSales()),
    "samples/coffee-events.csv": text(coffeeEvents()),
    "samples/town-orders.csv": text(townOrders()),
  };
}
