import { afterAll, beforeAll, expect, test } from "vitest";
import { DESKTOP, describeInBrowser, PHONE, seriousAxeFindings, serve } from "../../../config/browser";
import { renderBacktestReport, renderForecastReport, renderTuneReport } from "../src";
import { backtest, explainedEntry, forecastEntry, search } from "./support";

const NAME = "<b>north</b>";
const OTHER = `</title></svg><img src="absent.png">&amp; ${"long".repeat(40)}`;
const HOURLY = { values: [1, 2, 3], calendar: { start: "2020-01-01T00:00:00+05:30", unit: "hour", step: 1 } };

describeInBrowser("the reports in a browser", (open) => {
  let site: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const about = {
      title: OTHER,
      choices: { [NAME]: OTHER },
      warnings: [NAME],
      failures: [{ id: NAME, message: OTHER }],
    };
    const both = (entry) => [NAME, OTHER].map((id) => ({ ...entry(id), id, warnings: [OTHER] }));
    const named = {
      ...backtest,
      models: backtest.models.map((model, index) => (index ? model : { ...model, name: NAME })),
    };
    site = await serve({
      "forecast.html": renderForecastReport({
        ...about,
        series: both((id) => forecastEntry(id, 50, { rows: 400 })),
      }),
      "explained.html": renderForecastReport({
        ...about,
        series: [
          ...both(explainedEntry).map((entry) => ({ ...entry, keys: { shop: entry.id } })),
          { ...forecastEntry("(all)", 123_456_789), keys: { shop: "(all)" }, history: HOURLY },
        ],
      }),
      "backtest.html": renderBacktestReport({
        ...about,
        series: both(() => ({ backtest: named })),
        overall: backtest,
      }),
      "tune.html": renderTuneReport({ ...about, series: both(() => ({ search })) }),
    });
  });
  afterAll(() => site.close());

  const looks = [
    { colorScheme: "light", viewport: DESKTOP, ink: "rgb(31, 39, 51)" },
    { colorScheme: "dark", viewport: PHONE, ink: "rgb(228, 233, 240)" },
  ] as const;

  test.each(["forecast", "backtest", "tune"].flatMap((kind) => looks.map((look) => ({ kind, ...look }))))(
    "$kind, $colorScheme, $viewport.width pixels wide",
    async ({ kind, ink, ...options }) => {
      const { page, problems } = await open(`${site.url}${kind}.html`, options);
      await page.$$eval("details", (folds) => {
        for (const fold of folds) fold.open = true;
      });
      expect(await page.locator("#series-1 h2").textContent()).toBe(NAME);
      expect(await page.locator("h1").textContent()).toBe(OTHER);
      expect(await page.locator("b, i, img, script").count()).toBe(0);

      const chart = page.locator("#series-1").getByRole("img");
      const drawn = await chart.evaluate((svg: SVGSVGElement) => ({
        ink: getComputedStyle(svg.lastElementChild).fill,
        fontSize: (12 * svg.clientWidth) / svg.viewBox.baseVal.width,
      }));
      expect(drawn.ink).toBe(ink);
      expect(drawn.fontSize).toBeGreaterThan(11);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);
      expect(await seriousAxeFindings(page)).toEqual([]);
      expect(problems).toEqual([]);
    },
  );

  test.each(["forecast", "explained", "backtest", "tune"])(
    "no table of %s is cut off, at any width",
    async (kind) => {
      const { page, problems } = await open(`${site.url}${kind}.html`);
      await page.$$eval("details", (folds) => {
        for (const fold of folds) fold.open = true;
      });
      for (const width of [1280, 880, 600, 599, 375, 360]) {
        await page.setViewportSize({ width, height: 740 });
        const cutOff = await page.$$eval("html, .table, th, td", (boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent.slice(0, 60)),
        );
        expect(cutOff, `at ${width} pixels`).toEqual([]);
      }
      expect(await page.locator("b, i, img, script").count()).toBe(0);
      expect(await seriousAxeFindings(page)).toEqual([]);
      expect(problems).toEqual([]);
    },
  );

  test("the keyboard reaches a series and opens its figures", async () => {
    const { page } = await open(`${site.url}forecast.html`);
    await page.getByRole("link", { name: NAME }).press("Enter");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("cell", { name: "50.250" }).isVisible()).toBe(true);
  });
});
