// The dates of movable feasts, computed: Intl's calendars are slow, and differ from one engine to the next.
import type { Feast } from "../types";
import { DAYS_PER_YEAR, dayOf, modulo, SUNDAY, weekdayOf } from "./civil";
import { lunationBefore, moonAtSunset, newMoon, sunLongitude } from "./sky";

const CHINA_OFFSET = 8 / 24;
const MECCA = { latitude: 21.4225, longitude: 39.826 };
const MECCA_OFFSET = 3 / 24;
/** The lunation of Shawwal 1420. */
const SHAWWAL = 0;
/** The lunations of the years 1420 to 1450, in which it is enough that the moon sets after the sun. */
const MOONSET_ERA = { from: SHAWWAL - 9, to: SHAWWAL - 9 + 31 * 12 };
/** In degrees. The first allows for refraction and parallax, and the second is fitted to the tables of 1980 to 2069. */
const MOONSET_ALTITUDE = 0.125;
const VISIBLE_ALTITUDE = 4.4;
/** Diwali is the evening before the new moon, in India. */
const DIWALI_OFFSET = (5.5 - 19) / 24;

const known = /* @__PURE__ */ new Map<string, number[]>();

/** The days of a feast in a year. An Islamic one may come twice. */
export function feastDays(feast: Feast, year: number): number[] {
  const key = feast + year;
  const days = known.get(key) ?? compute(feast, year);
  known.set(key, days);
  return days;
}

function compute(feast: Feast, year: number): number[] {
  switch (feast) {
    case "Easter":
      return [easter(year)];
    case "Orthodox Easter":
      return [orthodoxEaster(year)];
    case "Lunar New Year":
      return [lunarNewYear(year)];
    case "Dragon Boat Festival":
      return [chineseMonth(year, 90) + 4];
    case "Mid-Autumn Festival":
      return [chineseMonth(year, 180) + 14];
    case "Diwali":
      return [Math.floor(newMoon(lunationBefore(dayOf(year, 11, 16) + 0.25)) + DIWALI_OFFSET)];
    case "Eid al-Fitr":
      return islamicDays(year, SHAWWAL, 0);
    case "Eid al-Adha":
      return islamicDays(year, SHAWWAL + 2, 9);
    case "Rosh Hashanah":
      return [roshHashanah(year)];
    case "Passover":
      return [roshHashanah(year) - 163];
  }
}

function sundayAfter(day: number): number {
  return day + 7 - modulo(weekdayOf(day) - SUNDAY, 7);
}

/** The Sunday after the church's full moon, which follows from the year's place in a cycle of 19. */
function easter(year: number): number {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const days = (19 * golden + 15 + correction) % 30;
  return sundayAfter(dayOf(year, 3, 21) + days - Number(days === 29 || (days === 28 && golden > 10)));
}

function orthodoxEaster(year: number): number {
  const julianLag = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return sundayAfter(dayOf(year, 3, 21) + julianLag + ((19 * (year % 19) + 15) % 30));
}

/** The first day of the Chinese month in which the sun stands so many degrees past the March equinox. */
function chineseMonth(year: number, degrees: number): number {
  let instant = dayOf(year, 3, 21) + degrees;
  for (let round = 0; round < 3; round++)
    instant += ((modulo(degrees - sunLongitude(instant) + 180, 360) - 180) * DAYS_PER_YEAR) / 360;
  const endOfDay = Math.floor(instant + CHINA_OFFSET) + 1 - CHINA_OFFSET;
  return Math.floor(newMoon(lunationBefore(endOfDay)) + CHINA_OFFSET);
}

/** Two months after the one that holds the winter solstice, or three if a leap month would put it before 21 January. */
function lunarNewYear(year: number): number {
  const eleventh = lunationBefore(chineseMonth(year - 1, 270) + 2);
  const [second, third] = [2, 3].map((months) => Math.floor(newMoon(eleventh + months) + CHINA_OFFSET));
  return second < dayOf(year, 1, 21) ? third : second;
}

/** The first day of a month of the Umm al-Qura calendar: that after the first sunset at Mecca with the new moon high enough. */
function islamicMonth(lunation: number): number {
  const birth = newMoon(lunation);
  const day = Math.floor(birth + MECCA_OFFSET);
  const { sunset, altitude } = moonAtSunset(day, MECCA);
  const least =
    lunation >= MOONSET_ERA.from && lunation < MOONSET_ERA.to ? MOONSET_ALTITUDE : VISIBLE_ALTITUDE;
  return day + (birth < sunset && altitude > least ? 1 : 2);
}

/** The days of a year that lie `later` days into every twelfth lunar month from `lunation`. */
function islamicDays(year: number, lunation: number, later: number): number[] {
  const [from, to] = [dayOf(year, 1, 1), dayOf(year + 1, 1, 1)];
  const first = Math.floor((lunationBefore(from) - lunation) / 12);
  return [0, 1, 2]
    .map((years) => islamicMonth(lunation + 12 * (first + years)) + later)
    .filter((day) => day >= from && day < to);
}

/** The Hebrew calendar's mean new moon of Tishri, in 25,920ths of a day, and its four postponements. */
function roshHashanah(year: number): number {
  const hebrewYear = year + 3761;
  const elapsed = (own: number) => {
    const months = Math.floor((235 * own - 234) / 19);
    const days = 29 * months + Math.floor((12_084 + 13_753 * months) / 25_920);
    return (3 * (days + 1)) % 7 < 3 ? days + 1 : days;
  };
  const [before, days, after] = [-1, 0, 1].map((years) => elapsed(hebrewYear + years));
  return days + (after - days === 356 ? 2 : Number(days - before === 382)) - 2_092_590;
}
