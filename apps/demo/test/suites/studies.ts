import { expect, test } from "vitest";
import { seriousAxeFindings } from "../../../../config/browser";
import { project } from "../support/node";
import {
  button,
  cells,
  choose,
  enter,
  expectShown,
  field,
  openTab,
  settled,
  subtitle,
  type Visit,
} from "../support/screen";

export function testStudies(visit: Visit) {
  test("backtests against the naive baseline with the command's scores", async () => {
    const page = await visit();
    await openTab(page, "Backtest");
    for (const model of ["tulip", "threedx"]) await field(page, model).check();
    await field(page, "auto").uncheck();
    await button(page, "Run the backtest").click();
    const rows = await cells(page, "Backtest scores");
    const json = await project().command(
      "backtest samples/air-passengers.csv --model tulip,threedx --horizon 24 --format json",
    );
    const scores = JSON.parse(json)
      .filter(({ step }) => step === "all")
      .sort((a, b) => a.rank - b.rank);
    const naive = scores.find(({ model }) => model === "naive");
    expect(rows.map(([name]) => name)).toEqual(scores.map(({ model }) => model));
    for (const [index, { mase, crps }] of scores.entries()) {
      expectShown(rows[index][2], mase);
      expectShown(rows[index][3], crps);
    }
    expect(rows[0][1]).toBe(`${Math.round(100 * (1 - scores[0].mae / naive.mae))}% less`);
    expect(await page.getByRole("tabpanel").getByRole("img").count()).toBe(1);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await button(page, "Use: threedx").click();
    await settled(page);
    expect(await subtitle(page)).toContain("threedx");
    expect(await field(page, "Backtest scores").count()).toBe(1);
    // The scores were for another horizon.
    await enter(page, "Horizon", 500);
    expect(await field(page, "Backtest scores").count()).toBe(0);
    await button(page, "Run the backtest").click();
    expect(await page.getByRole("alert").innerText()).toMatch(/Could not run the backtest[\s\S]*144/);
  });

  test("runs each search, even on a series with zeros, and cancels one", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await openTab(page, "Search");
    await button(page, "Paste").click();
    const months = Array.from({ length: 48 }, (_, row) =>
      new Date(Date.UTC(2020, row)).toJSON().slice(0, 10),
    );
    const lines = months.map((month, row) => `${month},${(row * row) % 7}`);
    await field(page, "Rows to read").fill(`month,y\n${lines.join("\n")}`);
    await button(page, "Read these rows").click();
    await settled(page);
    await enter(page, "Horizon", 4);

    for (const [model, count] of Object.entries({
      tulip: 4,
      threedx: 6,
      knn: 5,
      structural: 2,
      silverkite: 6,
    })) {
      await choose(page, "Model to tune", model);
      await button(page, "Run the search").click();
      await page.getByText(`${model} did best`).waitFor();
      const scores = (await cells(page, "Search scores")).map(([, score]) => score);
      expect(scores).toHaveLength(count);
      // Only tulip's multiplicative method cannot take zeros.
      expect(scores.filter((score) => !(Number(score) >= 0))).toEqual(
        model === "tulip" ? ["failed", "failed"] : [],
      );
    }

    await page.workers().at(-1).evaluate("self.onmessage = () => {}");
    await button(page, "Run the search").click();
    await button(page, "Cancel").click();
    expect(await page.getByRole("tabpanel").getByRole("status").innerText()).toBe("Cancelled.");
  });
}
