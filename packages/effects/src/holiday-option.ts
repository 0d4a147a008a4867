import { checkBoolean, invalidOption, isRecord } from "@pathcast/core/kit";
import type { Holiday } from "./types";

/** Refuses anything but `"none"` or a list of real dates with names. */
export function checkHolidays(holidays: unknown): readonly Holiday[] | "none" {
  if (holidays === "none") return holidays;
  if (!Array.isArray(holidays)) {
    const expected =
      '"none" or an array of { date, name }, such as `await loadHolidays("DE-BY")` from pathcast/holidays';
    throw invalidOption("holidays", expected, holidays);
  }
  return Array.from(holidays, (holiday: unknown, index) => {
    if (!isRecord(holiday))
      throw invalidOption(`holidays[${index}]`, "an object with a date and a name", holiday);
    const { date, name, dayOff = false } = holiday;
    if (typeof date !== "string" || new Date(date).toJSON() !== `${date}T00:00:00.000Z`) {
      throw invalidOption(`holidays[${index}].date`, 'a date such as "2025-12-25"', date);
    }
    if (typeof name !== "string" || name === "")
      throw invalidOption(`holidays[${index}].name`, "some text", name);
    return checkBoolean(`holidays[${index}].dayOff`, dayOff as boolean)
      ? { date, name, dayOff: true }
      : { date, name };
  });
}
