export { type Holiday, type HolidayOptions, holidayCountries, loadHolidays } from "./load";
