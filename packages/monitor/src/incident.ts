// Which odd points open an incident, and which only carry one on.

/** An incident is over after this many points in which nothing is odd. */
const SETTLING_POINTS = 40;
/** Until then, a new one takes a jump, after this many points that are well within their range. */
const CALM_POINTS = 20;
/** For this many points after an alert, a return to the old level is a recovery. */
const RECOVERY_POINTS = 600;

export interface Incident {
  /** The points since the last odd one, the last wide one, and the last alert. */
  sinceOdd: number;
  sinceWide: number;
  sinceAlert: number;
  /** The level before the incident, for as long as the metric is away from it and may come back. */
  oldLevel: number | null;
}

/** What was seen at a point. */
export interface Signs {
  isOdd: boolean;
  /** Whether the point, or an average of the latest ones, is near its limit or beyond. */
  isWide: boolean;
  isRestless: boolean;
  /** Whether it is well outside its range, and as far from the point before. */
  isJump: boolean;
  /** The level before the point, and how far that may lie from another and still be the same. */
  level: number;
  tolerance: number;
}

export function createIncident(): Incident {
  return { sinceOdd: Infinity, sinceWide: Infinity, sinceAlert: Infinity, oldLevel: null };
}

/** Notes a point, and tells whether it opens an incident. */
export function opensIncident(
  incident: Incident,
  { isOdd, isWide, isRestless, isJump, level, tolerance }: Signs,
): boolean {
  const opens =
    isOdd && (incident.sinceOdd >= SETTLING_POINTS || (isJump && incident.sinceWide >= CALM_POINTS));
  const goesOn = incident.sinceOdd < SETTLING_POINTS && (isWide || isRestless);
  incident.sinceOdd = isOdd || goesOn ? 0 : incident.sinceOdd + 1;
  incident.sinceWide = isWide ? 0 : incident.sinceWide + 1;
  incident.sinceAlert = opens ? 0 : incident.sinceAlert + 1;
  if (opens) incident.oldLevel ??= level;
  const isBack =
    incident.sinceOdd === SETTLING_POINTS && Math.abs(level - (incident.oldLevel ?? level)) <= tolerance;
  if (isBack || incident.sinceAlert > RECOVERY_POINTS) incident.oldLevel = null;
  return opens;
}
