// Files as a new user brings them.
import { expect, test } from "vitest";
import { commandRows, sample } from "../support/node";
import {
  button,
  cells,
  chance,
  choose,
  enter,
  expectShown,
  field,
  findings,
  openTab,
  parse,
  settled,
  subtitle,
  upload,
  type Visit,
} from "../support/screen";

const day = (row: number) => new Date(Date.UTC(2024, 0, 1 + row)).toJSON().slice(0, 10);
const lines = (length: number, line: (row: number) => string) =>
  Array.from({ length }, (_, row) => line(row)).join("\n");
const totals = (page) => page.getByRole("heading", { name: /How will each|How much in total/ }).count();

export function testOwnFiles(visit: Visit) {
  test("says when a disk passes 90%, in percentages and in the file's zone", async () => {
    const page = await visit();
    await upload(page, "metrics.csv", sample("server-metrics.csv"));
    expect(await totals(page)).toBe(2);
    await choose(page, "Series", "disk");
    expect(await totals(page)).toBe(0);
    expect(await subtitle(page)).toContain("Times are in UTC.");
    expect((await cells(page, "Forecast by step"))[0][1]).toMatch(/^\d\d\.\d+%$/);
    expect(await page.locator(".forecast .chart").innerText()).toContain("60%");

    await enter(page, "Threshold", "90%");
    expect(await chance(page)).toBe("<1%");
    await button(page, "Look 851 hours ahead").click();
    await settled(page);
    expect(await subtitle(page)).toContain("851 hours");
    await enter(page, "Horizon", 1000);
    expect(await chance(page)).toBe(">99%");
    expect(await page.locator(".chance .hint").innerText()).toMatch(/between Ju.* UTC and Ju.* UTC\.$/);
  });

  test("adds up no levels unless told to, and shows their small differences", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await upload(page, "air.csv", `date,y\n${lines(60, (row) => `${day(row)},1013.${row % 5}`)}`);
    expect(await totals(page)).toBe(0);
    expect((await cells(page, "Forecast by step"))[0][1]).toMatch(/^1,013\.\d+$/);
    await choose(page, "The values are", "Amounts, which add up");
    expect(await totals(page)).toBe(2);
  });

  test("lets a rule that a warning names be skipped", async () => {
    const page = await visit();
    await upload(
      page,
      "stopped.csv",
      `date,y\n${lines(120, (row) => `${day(row)},${row < 80 ? 50 + ((row * row) % 11) : 0}`)}`,
    );
    expect(await field(page, "Warnings").first().innerText()).toContain(
      "“Skip the rule: stop” turns that off.",
    );
    await field(page, "stop").check();
    await settled(page);
    expect(await page.getByText("taken to have stopped").count()).toBe(0);
  });

  test("takes a region's holidays, gives figures for the parts, and searches without a false warning", async () => {
    const page = await visit();
    await upload(page, "shop.csv", sample("shop-sales.csv"));
    const effects = (await cells(page, "Effects found")).map(([name]) => name);
    expect(effects.indexOf("promotion")).toBeLessThan(6);
    expect(effects).toContain("promotion");
    const parts = await cells(page, "Parts of the forecast");
    expect(parts[0][0]).toBe("Level");
    const means = (await cells(page, "Forecast by step")).map(([, , mean]) => parse(mean));
    const sum = parts.reduce((total, [, mean]) => total + parse(mean), 0);
    expect(Math.abs(sum - means.reduce((a, b) => a + b) / means.length)).toBeLessThan(4);

    await choose(page, "Holidays", "Also a country's calendar");
    await choose(page, "Country", "Germany");
    expect(await field(page, "Warnings").first().innerText()).toContain("lacks Reformation Day");
    await choose(page, "Region", "Bayern");
    expect(await page.getByText("lacks Reformation Day").count()).toBe(0);
    const [row] = await commandRows("forecast samples/shop-sales.csv --holidays DE-BY");
    expectShown((await cells(page, "Forecast by step"))[0][2], row.mean);

    await openTab(page, "Search");
    await choose(page, "Model to tune", "silverkite");
    await button(page, "Run the search").click();
    await cells(page, "Search scores");
    expect(await page.getByRole("tabpanel").innerText()).not.toContain("future");
  });

  test("offers groups by a category, sorts 2 before 10, and recovers from mistyped groups", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    const products = [10, 1, 2].map((product) =>
      lines(21, (row) => `${day(row)},${product < 10 ? "tea" : "cups"},P${product},${product + (row % 7)}`),
    );
    await upload(page, "products.csv", `date,category,product,units\n${products.join("\n")}`);
    expect(await field(page, "Series").locator("option").allInnerTexts()).toEqual(["P1", "P2", "P10"]);
    await button(page, "Add totals by category").click();
    await settled(page);
    const names = async () => (await cells(page, "Sums by series")).map(([name]) => name);
    expect(await names()).toEqual([
      "Total",
      "cups, in total",
      "cups / P10",
      "tea, in total",
      "tea / P1",
      "tea / P2",
    ]);

    await enter(page, "Group by columns", "category/prodct");
    expect(await page.getByRole("alert").innerText()).toContain('“Group by columns” names "prodct"');
    await enter(page, "Group by columns", "category/product");
    expect(await page.getByRole("alert").count()).toBe(0);
    await enter(page, "Group by columns", "product");
    expect(await names()).toEqual(["Total", "P1", "P2", "P10"]);
  });

  test("asks how often for single orders, and forgets a horizon in days once they are months", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    const order = (row: number) =>
      `${day(Math.floor(row / 2))} ${10 + (row % 2)}:${10 + ((row * row) % 47)},5`;
    await upload(page, "orders.csv", `time,amount\n${lines(2 * 182, order)}`);
    expect(await page.getByRole("alert").innerText()).toMatch(/^At what frequency/);
    await button(page, "Daily").click();
    await settled(page);
    expect(await findings(page)).toContain("182 rows, every day");
    await enter(page, "Horizon", 90);
    await page.getByText("Correct columns and frequency").click();
    await choose(page, "Frequency", "Monthly");
    expect(await subtitle(page)).toMatch(/^The next (\d )?month/);
  });
}
