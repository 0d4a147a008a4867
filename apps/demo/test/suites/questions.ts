// The track record, what-ifs and campaigns.
import { expect, test } from "vitest";
import { PHONE, seriousAxeFindings } from "../../../../config/browser";
import { commandRows, project, sample } from "../support/node";
import {
  button,
  choose,
  enter,
  expectShown,
  field,
  openTab,
  parse,
  tiles,
  upload,
  type Visit,
} from "../support/screen";

/** Runs the page's program, and gives the number that it prints after each label. */
async function printed(page, files = {}) {
  await openTab(page, "Code");
  const output = await project({ ...files, "forecast.mts": await field(page, "TypeScript").innerText() }).tsx(
    "forecast.mts",
  );
  return (label: string) => Number(output.match(`${label}: (.+)`)[1]);
}

export function testQuestions(visit: Visit) {
  test("draws past forecasts beside their figures, or says that the history is too short", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await enter(page, "Horizon", 12);
    await button(page, "Check its track record").click();
    const [[, error], [, bias], , [, against]] = await tiles(page, "Track record");
    // Each of the last six years is forecast by the one before. The paths' median only comes near that.
    const values = sample("air-passengers.csv").match(/\d+$/gm).map(Number);
    const sum = (of) =>
      values.slice(-72).reduce((total, value, row) => total + of(value, values[60 + row]), 0);
    const whole = sum((value) => value / 100);
    expect(Number.parseFloat(error)).toBeCloseTo(sum((value, before) => Math.abs(value - before)) / whole, 0);
    expect(parse(bias.slice(0, -1))).toBeCloseTo(sum((value, before) => before - value) / whole, 0);
    expect(against).toMatch(/the same|^[12]%/);
    const card = page.getByRole("region", { name: "How far can I trust it?" });
    expect(await card.getByRole("img").getAttribute("aria-label")).toMatch(
      /^6 past forecasts from 1955-01-01/,
    );

    await enter(page, "Horizon", 100);
    expect(await card.getByRole("img").count()).toBe(0);
    await button(page, "Check its track record").click();
    await card.getByText("too short to check").waitFor();
  });

  test("gives the difference that a regressor or an event makes", async () => {
    const page = await visit({}, "Shop sales (with promotions)");
    await enter(page, "Horizon", 7);
    const difference = async () => {
      await button(page, "See the difference").click();
      return (await tiles(page, "What the changes make"))[2];
    };
    await enter(page, "Set promotion to", 1);
    const [, change, lower, upper] = await difference();
    const [row] = await commandRows(
      "forecast samples/shop-sales.csv --horizon 7 --what-if promotion=1 --totals all",
    );
    expectShown(change, row.change);
    expectShown(lower.split(": ")[1], row.changeLower);
    expectShown(upper, row.changeUpper);

    await enter(page, "Set promotion to", "");
    expect(await field(page, "What the changes make").count()).toBe(0);
    await button(page, "Add an event").click();
    await enter(page, "To", "2025-12-12");
    await enter(page, "Effect", "much");
    await button(page, "See the difference").click();
    await page.getByRole("alert").getByText('"much"').waitFor();
    // From the forecast's first day, 11 December.
    await enter(page, "Effect", "1,000");
    expect((await difference())[1]).toBe("+2,000");
    expect((await printed(page))("Difference")).toBeCloseTo(2000, 3);
  });

  test("finds what a campaign brought, against a shop that it left alone", async () => {
    const page = await visit({ viewport: PHONE });
    const rows = Array.from({ length: 120 }, (_, row) => {
      const date = new Date(Date.UTC(2024, 0, 1 + row)).toJSON().slice(0, 10);
      const shared = 200 + ((row ** 3 * 7) % 61);
      // 20 days of 30 more, from 10 April.
      return `${date},north,${shared + ((row * row) % 5) + (row >= 100 ? 30 : 0)}\n${date},south,${shared}\n`;
    });
    const files = { "shops.csv": `date,shop,sales\n${rows.join("")}` };
    await upload(page, "shops.csv", files["shops.csv"]);
    await enter(page, "It began", "2024-04-10");
    await field(page, "south").check();
    await button(page, "Measure it").click();
    const [, brought] = (await tiles(page, "What it brought"))[2];
    expect(Math.abs(parse(brought) - 600)).toBeLessThan(40);
    await button(page, "Add an event").click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    expect(await seriousAxeFindings(page)).toEqual([]);
    expectShown(brought, (await printed(page, files))("Brought"));
  });
}
