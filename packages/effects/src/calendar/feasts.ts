// The dates of movable feasts, computed: Intl's calendars are slow, and differ from one engine to the next.
import type { Feast } from "../types";
import { DAYS_PER_YEAR, dayOf, modulo, SUNDAY, weekdayOf } from "./civil";

const RADIANS = Math.PI / 180;
const LUNATION = 29.530588861;
/** The mean new moon of 6 January 2000, in days since 1970. */
const FIRST_NEW_MOON = 10_962.59766;
/** Noon of 1 January 2000. */
const J2000 = 10_957.5;
const CHINA_OFFSET = 8 / 24;
/** The lunation of Shawwal 1420, and the age at which a moon is taken as seen. Fitted to the Umm al-Qura calendar. */
const SHAWWAL = 0;
const CRESCENT_DELAY = 1.47;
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

/** The instant of a new moon, to within minutes: the largest terms of Meeus, Astronomical Algorithms, chapter 49. */
function newMoon(lunation: number): number {
  const sun = (2.5534 + 29.1053567 * lunation) * RADIANS;
  const moon = (201.5643 + 385.81693528 * lunation) * RADIANS;
  const latitude = (160.7108 + 390.67050284 * lunation) * RADIANS;
  const correction =
    -0.4072 * Math.sin(moon) +
    0.17241 * Math.sin(sun) +
    0.01608 * Math.sin(2 * moon) +
    0.01039 * Math.sin(2 * latitude) +
    0.00739 * Math.sin(moon - sun) -
    0.00514 * Math.sin(moon + sun) +
    0.00208 * Math.sin(2 * sun) -
    0.00111 * Math.sin(moon - 2 * latitude);
  return FIRST_NEW_MOON + LUNATION * lunation + correction;
}

function lunationBefore(instant: number): number {
  const nearest = Math.round((instant - FIRST_NEW_MOON) / LUNATION);
  return newMoon(nearest) < instant ? nearest : nearest - 1;
}

/** The first day of the Chinese month in which the sun stands so many degrees past the March equinox. */
function chineseMonth(year: number, degrees: number): number {
  let instant = dayOf(year, 3, 21) + degrees;
  for (let round = 0; round < 3; round++) {
    const anomaly = (357.529 + 0.98560028 * (instant - J2000)) * RADIANS;
    const longitude =
      280.459 + 0.98564736 * (instant - J2000) + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly);
    instant += ((modulo(degrees - longitude + 180, 360) - 180) * DAYS_PER_YEAR) / 360;
  }
  const endOfDay = Math.floor(instant + CHINA_OFFSET) + 1 - CHINA_OFFSET;
  return Math.floor(newMoon(lunationBefore(endOfDay)) + CHINA_OFFSET);
}

/** Two months after the one that holds the winter solstice, or three if a leap month would put it before 21 January. */
function lunarNewYear(year: number): number {
  const eleventh = lunationBefore(chineseMonth(year - 1, 270) + 2);
  const [second, third] = [2, 3].map((months) => Math.floor(newMoon(eleventh + months) + CHINA_OFFSET));
  return second < dayOf(year, 1, 21) ? third : second;
}

/** The days of a year that lie `later` days into every twelfth lunar month from `lunation`. */
function islamicDays(year: number, lunation: number, later: number): number[] {
  const [from, to] = [dayOf(year, 1, 1), dayOf(year + 1, 1, 1)];
  const first = Math.floor((lunationBefore(from) - lunation) / 12);
  return [0, 1, 2]
    .map((years) => Math.floor(newMoon(lunation + 12 * (first + years)) + CRESCENT_DELAY) + later)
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
