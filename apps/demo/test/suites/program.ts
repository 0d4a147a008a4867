import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { project } from "../support/node";
import {
  answers,
  BIRTHS,
  button,
  cells,
  choose,
  downloaded,
  enter,
  expectShown,
  field,
  openTab,
  STRIKES,
  settled,
  title,
  upload,
  type Visit,
} from "../support/screen";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
// biome-ignore lint/suspicious/noTemplateCurlyInString: text that must not become a template
const AWKWARD = "<b>n\"o'r\\th</b> `${missing}` */ é";

/** Copies the program, runs it beside `files`, and holds all that it gives against the page. */
async function expectReproduced(page: Page, files: Record<string, string> = {}) {
  await openTab(page, "Code");
  await button(page, "Copy the code").click();
  await button(page, "Copied").waitFor();
  const program = await page.evaluate(() => navigator.clipboard.readText());
  const folder = project({ ...files, "forecast.mts": program });
  const printed = await folder.tsx("forecast.mts");

  const csv = await downloaded(page, "CSV");
  const rows = JSON.parse(folder.read(csv.name.replace(/csv$/, "json")));
  const figures = csv.text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").slice(-8).map(Number));
  const close = (row) =>
    Object.values(row)
      .slice(-8)
      .map((figure: number) => expect.closeTo(figure, 4));
  for (const row of figures) expect(rows.map(close)).toContainEqual(row);
  const svg = await downloaded(page, "SVG");
  const [saved, written] = await page.evaluate(drawingsOf, [svg.text, folder.read(svg.name)]);
  expect(saved.texts).toContain(await title(page));
  expect(saved.lines.length).toBeGreaterThan(2);
  expect(written).toEqual(saved);

  const { total, chance } = await answers(page);
  const totals = printed.match(/Total: (\S+) from (\S+) to (\S+)/).slice(1);
  for (const [index, text] of total.entries()) expectShown(text, Number(totals[index]));
  expect(chance).toBe(`${Math.round(100 * Number(printed.match(/Chance: (.+)/)[1]))}%`);
  return printed;
}

function drawingsOf(files: string[]) {
  return files.map((file) => {
    const svg = new DOMParser().parseFromString(file, "image/svg+xml");
    return {
      texts: Array.from(svg.querySelectorAll("text"), (text) => text.textContent),
      lines: Array.from(svg.querySelectorAll("path"), (path) => path.getAttribute("d")),
    };
  });
}

export function testProgram(visit: Visit) {
  test("reproduces a tuned forecast, its answers, a backtest and a search", async () => {
    const page = await visit(CLIPBOARD);
    await choose(page, "Model", "knn");
    for (const [label, value] of Object.entries({ Horizon: 6, Season: 12, Floor: 400, Seed: 7 })) {
      await enter(page, label, value);
    }
    await field(page, "Draw 20 sample paths").check();
    await openTab(page, "Backtest");
    await field(page, "threedx").check();
    await field(page, "auto").uncheck();
    await button(page, "Run the backtest").click();
    const scores = await cells(page, "Backtest scores");
    await openTab(page, "Search");
    await button(page, "Run the search").click();
    const [[options, score]] = await cells(page, "Search scores");
    await button(page, `Use: ${options}`).click();
    await settled(page);
    await page.getByText(`With ${options}.`, { exact: false }).waitFor();

    const printed = await expectReproduced(page);
    for (const [name, , mase] of scores) expectShown(mase, Number(printed.match(`MASE: ${name} (.+)`)[1]));
    const [, best, winner] = printed.match(/Best: (\S+) (.+)/);
    expectShown(score, Number(best));
    expect(options).toBe(`k: ${JSON.parse(winner).k}`);
  });

  test("reproduces a forecast with a country's holidays, and one of a group", async () => {
    const page = await visit(CLIPBOARD, BIRTHS);
    await choose(page, "Holidays", "Also a country's calendar");
    await choose(page, "Country", "United States of America");
    await enter(page, "Horizon", 10);
    await openTab(page, "Backtest");
    await button(page, "Run the backtest").click();
    const scores = await cells(page, "Backtest scores");
    const printed = await expectReproduced(page);
    for (const [name, , mase] of scores) expectShown(mase, Number(printed.match(`MASE: ${name} (.+)`)[1]));

    await choose(page, "Data set", STRIKES);
    await choose(page, "Series", "Texas, in total");
    await expectReproduced(page);
  });

  test("keeps a user's text as text, in a file's name, its columns, its ids and a pasted table", async () => {
    const page = await visit(CLIPBOARD);
    await choose(page, "Model", "silverkite");
    const quoted = `"${AWKWARD.replaceAll('"', '""')}"`;
    const rows = (id: string) =>
      Array.from({ length: 33 }, (_, row) => {
        const price = (row * 7) % 5;
        return `${id},${100 + 10 * row},${row < 30 ? 20 - 3 * price + ((row * row) % 7) : ""},${price}\n`;
      }).join("");
    const table = `unique_id,ds,y,${quoted}\n${rows("south")}${rows(quoted)}`;
    const name = 'it\'s "$1" `a`.csv';

    await upload(page, name, table);
    await page.getByText("Correct columns and frequency").click();
    await choose(page, "Regressors", AWKWARD);
    await choose(page, "Series", AWKWARD);
    await choose(page, "Goes", "below");
    expect(await title(page)).toBe(AWKWARD);
    expect((await cells(page, "Forecast by step")).map(([time]) => time)).toEqual(["400", "410", "420"]);
    await expectReproduced(page, { [name]: table });

    await button(page, "Paste").click();
    await field(page, "Rows to read").fill(table);
    await button(page, "Read these rows").click();
    await settled(page);
    await choose(page, "Series", AWKWARD);
    await choose(page, "Chance that", "the total");
    await expectReproduced(page);
    expect(await page.locator("b").count()).toBe(0);
  });
}
