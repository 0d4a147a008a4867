import { expect, test } from "vitest";
import { commandRows, sample } from "../support/node";
import {
  answers,
  BIRTHS,
  button,
  cells,
  choose,
  enter,
  expectOutdated,
  expectShown,
  field,
  parse,
  STRIKES,
  settled,
  tiles,
  title,
  upload,
  type Visit,
} from "../support/screen";

export function testAnswers(visit: Visit) {
  test("gives the command's totals by month and chance of a crossing", async () => {
    const page = await visit({}, BIRTHS);
    const call = "forecast samples/us-births.csv --horizon 47";
    const months = await commandRows(`${call} --totals month`);
    const shown = await tiles(page, "Totals by month");
    expect(shown.map(([name]) => name)).toEqual(["November 2014", "December 2014"]);
    for (const [index, [, ...figures]] of shown.entries()) {
      for (const [place, column] of ["q0.5", "q0.1", "q0.9"].entries())
        expectShown(figures[place], months[index][column]);
    }
    const november = sample("us-births.csv").match(/(?<=2014-11-\d\d,)\d+/g);
    expect(parse(shown[0][4].replace(" so far", ""))).toBe(
      november.reduce((sum, births) => sum + Number(births), 0),
    );
    await choose(page, "Totals by", "quarter");
    expect((await tiles(page, "Totals by quarter")).map(([name]) => name)).toEqual(["Q4 2014"]);

    await enter(page, "Threshold", 13_000);
    await enter(page, "In the next", 12);
    const days = await commandRows(`${call} --above 13000`);
    expect((await answers(page)).chance).toBe(`${Math.round(100 * days[11].chance)}%`);
  });

  test("names the holidays and draws the parts, and loads calendars only when asked", async () => {
    const page = await visit({}, BIRTHS);
    const christmas = async () =>
      (await cells(page, "Forecast by step")).find(([day]) => day === "2014-12-25")[1];
    const effects = await cells(page, "Effects found");
    expect(effects.find(([name]) => /^(Christmas Day|25 December)/.test(name))[1]).toMatch(/^−\d\d%/);
    // The four Christmas Days of the history lie between 6,000 and 7,000, and other Thursdays near 12,000.
    expect(parse(await christmas())).toBeLessThan(8000);
    const parts = page.getByRole("region", { name: "Why this forecast?" }).getByRole("img");
    expect(await parts.getAttribute("aria-label")).toMatch(/level, weekly pattern.*holidays/);

    const loaded: number[] = [];
    page.context().on("response", async (response) => loaded.push((await response.body()).length));
    await choose(page, "Holidays", "None");
    await page.getByText("The search for holidays is off.").waitFor();
    expect(parse(await christmas())).toBeGreaterThan(9000);
    expect(loaded).toEqual([]);

    await choose(page, "Holidays", "Also a country's calendar");
    await choose(page, "Country", "United States of America");
    expect(Math.max(...loaded)).toBeGreaterThan(500_000);
    const rows = await commandRows("forecast samples/us-births.csv --horizon 47 --holidays US");
    expectShown(await christmas(), rows.find(({ date }) => date === "2014-12-25")["q0.5"]);
  });

  test("rings an anomaly, and lists it as an incident", async () => {
    const page = await visit();
    const spiked = sample("air-passengers.csv").replace(/1959-03-01,\d+/, "1959-03-01,900");
    await upload(page, "spike.csv", spiked);
    const [spike] = (await cells(page, "Incidents found")).filter(([month]) => month === "Mar 1959: spike");
    expect(parse(spike[1])).toBe(900);
    // The true value is 406.
    expect(Math.abs(parse(spike[2]) - 406)).toBeLessThan(40);
    expect(await page.locator(".forecast .anomaly circle").count()).toBeGreaterThan(0);
    await choose(page, "Sensitivity", "High");
    const sensitive = await commandRows("anomalies spike.csv --incidents --sensitivity high", {
      "spike.csv": spiked,
    });
    expect(await cells(page, "Incidents found")).toHaveLength(sensitive.length);
    await choose(page, "Model", "naive");
    expect(await page.locator(".anomaly circle, .found").count()).toBe(0);
    await page.getByText("Only the model auto finds them").waitFor();
    await button(page, "Use auto").click();
    await cells(page, "Incidents found");
  });

  test("forecasts groups that add up, and pools, as the command does", async () => {
    const page = await visit({}, STRIKES);
    const call = "forecast samples/bird-strikes.csv --horizon 18";
    const expectMemphis = async (flags: string) => {
      const rows = (await commandRows(`${call} ${flags}`)).filter(({ airport }) => airport === "Memphis");
      const shown = await cells(page, "Forecast by step");
      expect(shown).toHaveLength(18);
      for (const [step, [, , mean]] of shown.entries()) expectShown(mean, rows[step].mean);
    };
    const sums = (await cells(page, "Sums by series")).map(([name, sum]) => [name, parse(sum)] as const);
    expect(sums.slice(0, 5).map(([name]) => name)).toEqual([
      "Total",
      "California, in total",
      "California / Los Angeles",
      "California / Sacramento",
      "Pennsylvania, in total",
    ]);
    const airports = sums.filter(([name]) => name.includes(" / "));
    expect(airports).toHaveLength(8);
    expect(airports.reduce((total, [, sum]) => total + sum, 0)).toBeCloseTo(sums[0][1], 0);

    await button(page, "Tennessee / Memphis").click();
    await settled(page);
    expect(await title(page)).toMatch(/^Tennessee \/ Memphis/);
    await expectMemphis("--groups state/airport");

    await enter(page, "Group by columns", "airport/state");
    await page.getByRole("alert").getByText("Could not forecast").waitFor();
    await expectOutdated(page);

    await choose(page, "Forecast the series", "Pooled");
    expect(await cells(page, "Sums by series")).toHaveLength(8);
    await choose(page, "Series", "Tennessee / Memphis");
    await expectMemphis("--id state,airport --pool");
    await choose(page, "Forecast the series", "Each by itself");
    expect(await field(page, "Sums by series").count()).toBe(0);
  });
}
