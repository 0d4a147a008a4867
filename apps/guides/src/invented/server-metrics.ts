import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";

const HOUR = 3_600_000;
const START = Date.parse("2025-05-05T00:00Z");
const HOURS = 35 * 24 + 11;

/** What each incident multiplies the requests by: an outage, a busy night, and a surge in the last row. */
const INCIDENTS: Record<string, number> = {
  "2025-05-27T14:00Z": 0.1,
  "2025-05-27T15:00Z": 0.3,
  "2025-06-04T03:00Z": 2.5,
  "2025-06-09T10:00Z": 1.7,
};

/** A server's requests in each hour, and how full its disk is. */
export function serverMetrics(): string[] {
  const random = createRandom("server metrics");
  let disk = 58;
  const rows = Array.from({ length: HOURS }, (_, row) => {
    const moment = new Date(START + row * HOUR);
    const time = `${moment.toISOString().slice(0, 16)}Z`;
    const hourOfDay = 1 + 0.6 * Math.cos((2 * Math.PI * (moment.getUTCHours() - 14)) / 24);
    const load = hourOfDay * ([0, 6].includes(moment.getUTCDay()) ? 0.7 : 1);
    const requests = 5000 * load * (INCIDENTS[time] ?? 1) * Math.exp(0.04 * randomNormal(random));
    disk += 0.025 * load + 0.04 * randomNormal(random);
    return `${time},${Math.round(requests)},${disk.toFixed(1)}%`;
  });
  return ["time,requests,disk", ...rows];
}
