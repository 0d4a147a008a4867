// The sun and the moon, by the largest terms in Meeus, Astronomical Algorithms. Instants are in days since 1970, and angles in degrees.

const RADIANS = Math.PI / 180;
const LUNATION = 29.530588861;
/** The mean new moon of 6 January 2000. */
const FIRST_NEW_MOON = 10_962.59766;
/** Noon of 1 January 2000. */
const J2000 = 10_957.5;
const OBLIQUITY = 23.44;
/** Of the sun's centre, as its upper edge is seen to set. */
const SUNSET_ALTITUDE = -0.833;

interface Place {
  latitude: number;
  longitude: number;
}

const sin = (degrees: number) => Math.sin(degrees * RADIANS);
const cos = (degrees: number) => Math.cos(degrees * RADIANS);
const sunAnomaly = (instant: number) => 357.529 + 0.98560028 * (instant - J2000);

/** The instant of a new moon, to within minutes. */
export function newMoon(lunation: number): number {
  const sun = 2.5534 + 29.1053567 * lunation;
  const moon = 201.5643 + 385.81693528 * lunation;
  const latitude = 160.7108 + 390.67050284 * lunation;
  const correction =
    -0.4072 * sin(moon) +
    0.17241 * sin(sun) +
    0.01608 * sin(2 * moon) +
    0.01039 * sin(2 * latitude) +
    0.00739 * sin(moon - sun) -
    0.00514 * sin(moon + sun) +
    0.00208 * sin(2 * sun) -
    0.00111 * sin(moon - 2 * latitude);
  return FIRST_NEW_MOON + LUNATION * lunation + correction;
}

export function lunationBefore(instant: number): number {
  const nearest = Math.round((instant - FIRST_NEW_MOON) / LUNATION);
  return newMoon(nearest) < instant ? nearest : nearest - 1;
}

/** How far the sun stands past the March equinox. */
export function sunLongitude(instant: number): number {
  const anomaly = sunAnomaly(instant);
  return 280.459 + 0.98564736 * (instant - J2000) + 1.915 * sin(anomaly) + 0.02 * sin(2 * anomaly);
}

/** The instant of a day's sunset at a place in the tropics, and how high the moon then stands. */
export function moonAtSunset(day: number, place: Place): { sunset: number; altitude: number } {
  let sunset = day + 0.75 - place.longitude / 360;
  for (let round = 0; round < 4; round++) {
    const sun = { latitude: 0, longitude: sunLongitude(sunset) };
    sunset += (altitudeOf(sun, place, sunset) - SUNSET_ALTITUDE) / (360 * cos(place.latitude));
  }
  return { sunset, altitude: altitudeOf(moonPosition(sunset), place, sunset) };
}

/** On the ecliptic, to about a tenth of a degree. */
function moonPosition(instant: number): Place {
  const days = instant - J2000;
  const anomaly = 134.963 + 13.064993 * days;
  const fromNode = 93.272 + 13.22935 * days;
  const elongation = 297.85 + 12.190749 * days;
  return {
    longitude:
      218.316 +
      13.176396 * days +
      6.289 * sin(anomaly) +
      1.274 * sin(2 * elongation - anomaly) +
      0.658 * sin(2 * elongation) +
      0.214 * sin(2 * anomaly) -
      0.186 * sin(sunAnomaly(instant)) -
      0.114 * sin(2 * fromNode),
    latitude:
      5.128 * sin(fromNode) +
      0.281 * sin(anomaly + fromNode) +
      0.278 * sin(anomaly - fromNode) +
      0.173 * sin(2 * elongation - fromNode),
  };
}

/** How high a point of the ecliptic's sphere stands above a place's horizon, as seen from the earth's centre. */
function altitudeOf({ latitude, longitude }: Place, place: Place, instant: number): number {
  const siderealTime = 280.4606 + 360.98564737 * (instant - J2000) + place.longitude;
  const x = cos(latitude) * cos(longitude);
  const y = cos(latitude) * sin(longitude) * cos(OBLIQUITY) - sin(latitude) * sin(OBLIQUITY);
  const z = cos(latitude) * sin(longitude) * sin(OBLIQUITY) + sin(latitude) * cos(OBLIQUITY);
  const height =
    cos(place.latitude) * (x * cos(siderealTime) + y * sin(siderealTime)) + sin(place.latitude) * z;
  return Math.asin(height) / RADIANS;
}
