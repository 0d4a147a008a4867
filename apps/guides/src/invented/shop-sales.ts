import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { DAY, daysBetween, isoDate, yearlyWave } from "./days";

const LAST_KNOWN_DAY = "2025-12-10";
/** From Sunday, when the shop is shut. */
const WEEKDAYS = [0, 0.85, 0.85, 0.9, 1, 1.15, 1.35];
const PROMOTION = 1.3;
const EVE_OF_HOLIDAY = 1.4;

const EASTER_SUNDAYS = ["2023-04-09", "2024-03-31", "2025-04-20"];
const DAYS_FROM_EASTER = [-2, 1, 39, 50];
const FIXED_HOLIDAYS = ["01-01", "05-01", "10-03", "12-25", "12-26"];

/** Germany's national holidays. */
function isHoliday(day: Date): boolean {
  return (
    FIXED_HOLIDAYS.includes(isoDate(day).slice(5)) ||
    EASTER_SUNDAYS.some((easter) => DAYS_FROM_EASTER.includes((day.getTime() - Date.parse(easter)) / DAY))
  );
}

/** A shop's daily takings, and after them the days ahead with their planned promotions. */
export function shopSales(): string[] {
  const random = createRandom("shop sales");
  let promotionDaysLeft = 0;
  const rows = daysBetween("2023-01-02", "2026-01-31").map((day, row) => {
    const date = isoDate(day);
    const isKnown = date <= LAST_KNOWN_DAY;
    if (day.getUTCDay() === 1 && (isKnown ? random() < 0.15 : date === "2026-01-12")) promotionDaysLeft = 6;
    const promotion = promotionDaysLeft-- > 0 ? 1 : 0;
    const usual = (2000 + 0.3 * row) * (1 + 0.1 * yearlyWave(day, 340)) * WEEKDAYS[day.getUTCDay()];
    const holiday = isHoliday(day) ? 0 : isHoliday(new Date(day.getTime() + DAY)) ? EVE_OF_HOLIDAY : 1;
    const sales = usual * holiday * PROMOTION ** promotion * Math.exp(0.06 * randomNormal(random));
    return `${date},${promotion},${isKnown ? Math.round(sales) : ""}`;
  });
  return ["date,promotion,sales", ...rows];
}
