export type { Holiday } from "./days";
export { type HolidayList, type HolidayOptions, holidayYears, loadHolidays } from "./load";
export { type HolidayPlace, holidayCountries, holidayRegions } from "./places";
