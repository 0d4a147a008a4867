// Runs the README and the guides. The numbers may drift, so these check the shape of the output,
// and that the answers agree with how the samples were invented.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import { inventedSamples } from "../src/invented";
import { blocksOf } from "../src/page";
import { PICTURES } from "../src/pictures";
import { PAGES, runPage } from "../src/run-page";

const read = (path: string) => readFileSync(join(root, path), "utf8");

const runs = new Map<string, Promise<string>>();
function freshPage(page: string): Promise<string> {
  if (!runs.has(page)) runs.set(page, runPage(read(page)));
  return runs.get(page);
}

/** The numbers that follow `start` on the first line that begins with it. */
function numbersAfter(start: string, text: string): number[] {
  const [, rest] = new RegExp(`^${start}(.*)`, "m").exec(text);
  return rest.match(/-?\d[\d,.]*/g).map((number) => Number(number.replaceAll(",", "")));
}

/** The names of the columns in a page's tables of forecasts and anomalies. */
function columnsOf(markdown: string): string[][] {
  const lines = blocksOf(markdown)
    .filter(({ label }) => label.startsWith("console"))
    .flatMap(({ text }) => text.split("\n"));
  const headers = lines.filter((line) => / {2}(mean|expected|MASE) {2}/.test(line));
  return headers.map((line) => line.split(/ {2,}/));
}

test.each(PAGES)("%s runs, and prints the columns that it shows", async (page) => {
  const fresh = await freshPage(page);
  expect(columnsOf(fresh)).toEqual(columnsOf(read(page)));
  expect(fresh).not.toMatch(/NaN|undefined|• past|```text output\n```/);
});

describe("the answers", () => {
  test("the shop's promotion adds about 30% to its six days", async () => {
    const page = await freshPage("docs/guides/sales.md");
    const [planned] = numbersAfter("planned 2026-01-01", page);
    const [skipped] = numbersAfter("skipped 2026-01-01", page);
    expect(page).toMatch(/^Found Sunday, .*Christmas Day.*: always 0; promotion: \+(2[7-9]|3[0-3])%/m);
    // Six of January's 26 open days.
    expect((planned / skipped - 1) * (26 / 6)).toBeGreaterThan(0.2);
    expect((planned / skipped - 1) * (26 / 6)).toBeLessThan(0.4);
  });

  test("10% off sells about 21% more coffee, and the fair 70%", async () => {
    const page = await freshPage("docs/guides/promotion.md");
    const [mean, , , , change] = numbersAfter("2025-09-01 ", page.slice(page.indexOf("--what-if")));
    expect(change / (mean - change)).toBeCloseTo(0.21, 1);
    expect(page).toMatch(/Fair: \+[5-9]\d%/);
  });

  test("the controls tell the posters' 10% from the heat wave", async () => {
    const page = await freshPage("docs/guides/campaign.md");
    const [, expected, change] = numbersAfter("west +2025-06-02", page.slice(page.indexOf("--controls")));
    expect(change / expected).toBeCloseTo(0.1, 1.2);
  });

  test("the server's incidents are listed, and the alert tells of the disk and the last hour", async () => {
    const page = await freshPage("docs/guides/metrics.md");
    for (const hour of ["2025-05-27 14:00Z", "2025-06-04 03:00Z", "2025-06-09 10:00Z"]) {
      expect(page).toContain(`\n${hour}`);
    }
    // It gains 0.55 points a day, and is at 78.5% on 9 June.
    expect(page).toMatch(/likely by 2025-0(6-[23]|7-0)/);
    expect(page).toMatch(/^The disk may reach 90% by 2025-0[67]/m);
    expect(page).toMatch(/^11097 requests at 2025-06-09T10/m);
  });

  test("the new product borrows December, and the total needs less stock than its products", async () => {
    const page = await freshPage("docs/guides/stock.md");
    const of = (keys: string) => numbersAfter(`${keys} +2025-12-01`, page);
    // Without the rush, chai would sell about 250.
    expect(of("tea +chai")[0]).toBeGreaterThan(320);
    const levels = ["assam", "chai", "sencha", "mug", "teapot"].map((product) => of(`\\w+ +${product}`)[1]);
    expect(of("\\(all\\) +\\(all\\)")[1]).toBeLessThan(levels.reduce((sum, level) => sum + level));
    expect(page).toContain("Failed: []");
  });
});

test.each(Object.entries(PICTURES))("%s can be drawn again", async (_, draw) => {
  expect(await draw()).toMatch(/^<svg.*Median/s);
});

test.each(Object.entries(inventedSamples()))("%s is as its script makes it", (path, text) => {
  expect(read(path)).toBe(text);
});
