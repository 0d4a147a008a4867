export { type Holiday, type HolidayOptions, loadHolidays } from "./load";
