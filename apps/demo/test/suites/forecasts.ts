import { expect, test } from "vitest";
import { expectSameCsv, project } from "../support/node";
import {
  button,
  cells,
  choose,
  downloaded,
  enter,
  expectOutdated,
  expectShown,
  field,
  findings,
  settled,
  subtitle,
  title,
  type Visit,
} from "../support/screen";

export function testForecasts(visit: Visit) {
  test("shows the command's forecast, and has credited samples", async () => {
    const page = await visit();
    expect(await title(page)).toBe("Airline passengers, in thousands");
    expect(await page.getByText("Source:").innerText()).toContain("Box and Jenkins");
    const csv = await project().command(
      "forecast samples/air-passengers.csv --horizon 24 --quantiles 0.025,0.1,0.25,0.5,0.75,0.9,0.975",
    );
    expectSameCsv((await downloaded(page, "CSV")).text, csv);

    const shown = await cells(page, "Forecast by step");
    expect(shown).toHaveLength(24);
    for (const [step, line] of csv.trim().split("\n").slice(1).entries()) {
      const [time, ...figures] = line.split(",");
      const ordered = [...figures.splice(4, 1), ...figures];
      expect(shown[step][0]).toBe(time);
      for (const [column, figure] of ordered.entries()) expectShown(shown[step][column + 1], Number(figure));
    }

    await choose(page, "Model", "naive");
    for (const [label, rows, credit] of [
      ["Construction jobless (monthly)", "122 rows, every month", "Bureau of Labor Statistics"],
      ["Seattle temperature (daily)", "1,461 rows, every day", "NOAA"],
      ["Seattle rain (intermittent)", "1,461 rows, every day", "NOAA"],
    ]) {
      await choose(page, "Data set", label);
      expect(await findings(page)).toContain(rows);
      expect(await page.getByText("Source:").innerText()).toContain(credit);
    }
  });

  test("matches the command for a chosen series, model, horizon, season, floor, bands and seed", async () => {
    const page = await visit();
    await choose(page, "Model", "tulip");
    await choose(page, "Data set", "Jobless by industry (14 series)");
    await choose(page, "Series", "Agriculture");
    for (const [label, value] of Object.entries({ Horizon: 5, Season: 6, Floor: 250, Seed: 42 })) {
      await enter(page, label, value);
    }
    for (const band of ["50%", "95%"]) await field(page, band).uncheck();
    expect(await subtitle(page)).toMatch(/next 5 months.* tulip/);

    const csv = await project().command(
      "forecast samples/unemployment-by-industry.csv --model tulip --horizon 5 --period 6 --min 250 --seed 42",
    );
    const own = csv.replace(/^(?!unique_id|Agriculture).*\n/gm, "");
    expect(own).toContain(",250,");
    const file = await downloaded(page, "CSV");
    expect(file.name).toBe("unemployment-by-industry-agriculture-forecast.csv");
    expectSameCsv(file.text, own);

    await enter(page, "Horizon", 0);
    expect(await page.getByRole("alert").innerText()).toBe("Enter a whole number from 1 to 1,000.");
    expect(await subtitle(page)).toContain("next 5 months");
  });

  test("cancels a fit that would never end, and marks the last forecast", async () => {
    const page = await visit();
    const before = await cells(page, "Forecast by step");
    const [fitter] = page.workers().filter((worker) => worker.url().includes("fit.worker"));
    await fitter.evaluate("self.onmessage = () => { for (;;); }");
    const closed = new Promise((resolve) => fitter.once("close", resolve));

    await field(page, "Model").selectOption({ label: "threedx" });
    await page.getByRole("progressbar", { name: "Forecasting" }).waitFor();
    await button(page, "Cancel").click();
    await page.getByText("Cancelled. This is the last forecast.").waitFor();
    await closed;
    await expectOutdated(page);

    await button(page, "Run again").click();
    await settled(page);
    expect(await subtitle(page)).toContain("threedx");
    expect(await cells(page, "Forecast by step")).not.toEqual(before);
  });
}
