import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { daysBetween, isoDate } from "./days";

/** From Sunday. */
const WEEKDAYS = [0.8, 0.9, 0.9, 0.95, 1, 1.15, 1.3];

const LAST_COFFEE_DAY = "2025-08-31";
const USUAL_PRICE = 10;
const PRICES = [8, 9, 10, 10, 10, 11];
const ELASTICITY = -1.8;
const DISPLAY = 1.25;
const FAIR = { days: ["2024-09-21", "2024-09-22"], factor: 1.7 };
const SOLD_OUT = { from: "2025-08-27", factor: 0.3 };

/** The bags of coffee that a shop sold each day at each week's price, and September's plan. */
export function coffeeSales(): string[] {
  const random = createRandom("coffee sales");
  let [price, display] = [USUAL_PRICE, 0];
  const rows = daysBetween("2024-01-01", "2025-09-30").map((day) => {
    const date = isoDate(day);
    if (date > LAST_COFFEE_DAY) return `${date},${USUAL_PRICE},0,`;
    if (day.getUTCDay() === 1)
      [price, display] = [PRICES[Math.floor(random() * PRICES.length)], Number(random() < 0.2)];
    const event = FAIR.days.includes(date) ? FAIR.factor : date >= SOLD_OUT.from ? SOLD_OUT.factor : 1;
    const usual = 120 * WEEKDAYS[day.getUTCDay()] * (price / USUAL_PRICE) ** ELASTICITY * DISPLAY ** display;
    return `${date},${price},${display},${Math.round(usual * event * Math.exp(0.08 * randomNormal(random)))}`;
  });
  return ["date,price,display,units", ...rows];
}

/** What the shop's owner knows. */
export function coffeeEvents(): string[] {
  return [
    "name,from,to,effect,ignore",
    `Fair,${FAIR.days.join(",")},,`,
    `Sold out,${SOLD_OUT.from},${LAST_COFFEE_DAY},,yes`,
    "Radio,2025-09-08,2025-09-14,+15%,",
    "Fair,2025-09-20,2025-09-21,,",
  ];
}

const TOWNS = { north: 420, south: 300, east: 510, west: 380 };
const CAMPAIGN = { town: "west", from: "2025-06-02", factor: 1.1 };
/** A heat wave that starts with the campaign. */
const HEAT = 1.15;

/** The daily orders of ice cream in four towns that share their weather. */
export function townOrders(): string[] {
  const random = createRandom("town orders");
  let weather = 0;
  const rows = daysBetween("2024-09-02", "2025-06-29").flatMap((day) => {
    const date = isoDate(day);
    weather = 0.8 * weather + 0.06 * randomNormal(random);
    const isOn = date >= CAMPAIGN.from;
    const shared = WEEKDAYS[day.getUTCDay()] * Math.exp(weather) * (isOn ? HEAT : 1);
    return Object.entries(TOWNS).map(([town, size]) => {
      const lift = isOn && town === CAMPAIGN.town ? CAMPAIGN.factor : 1;
      return `${date},${town},${Math.round(size * shared * lift * Math.exp(0.04 * randomNormal(random)))}`;
    });
  });
  return ["date,town,orders", ...rows];
}
