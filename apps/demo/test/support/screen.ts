// The page as its user sees it.
import { readFileSync } from "node:fs";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect } from "vitest";

export const BIRTHS = "US births (with holidays)";
export const STRIKES = "Bird strikes (with groups)";

/** Opens the page on a sample: the airline's by default. */
export type Visit = (options?: BrowserContextOptions, sample?: string) => Promise<Page>;

export const SLOW = { timeout: 45_000 };

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const title = (page: Page) => page.locator("#forecast-heading").innerText();
export const subtitle = (page: Page) => page.locator(".subtitle").innerText();
export const findings = (page: Page) => page.locator(".findings dd").allInnerTexts();
export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

/** Waits until a forecast is on screen and nothing more is being read or fitted. */
export async function settled(page: Page) {
  await page.locator('.forecast[aria-busy="false"] .chart svg').waitFor(SLOW);
}

export async function choose(page: Page, label: string, option: string) {
  await field(page, label).selectOption({ label: option });
  await settled(page);
}

export async function enter(page: Page, label: string, text: string | number) {
  await field(page, label).fill(String(text));
  await field(page, label).blur();
  await settled(page);
}

export async function upload(page: Page, name: string, content: string | Uint8Array) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await field(page, "Choose a file").setInputFiles(file);
  await settled(page);
}

/** Pastes text with nothing in focus, through the browser's own clipboard. */
export async function paste(page: Page, text: string) {
  await page.evaluate((copied) => {
    const box = document.body.appendChild(
      Object.assign(document.createElement("textarea"), { id: "copied" }),
    );
    box.value = copied;
    box.select();
  }, text);
  await page.keyboard.press("ControlOrMeta+C");
  await page.evaluate(() => document.querySelector("#copied").remove());
  await page.keyboard.press("ControlOrMeta+V");
  await settled(page);
}

/** The old forecast is marked, and none of its answers or downloads is on offer. */
export async function expectOutdated(page: Page) {
  await page.getByText("Out of date").waitFor();
  expect(await page.locator("output:visible, table:visible, [aria-label^=Download]:visible").count()).toBe(0);
}

export async function downloaded(page: Page, format: "CSV" | "SVG") {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, `Download ${format}`).click(),
  ]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

/** The cells of a table's body, once it is there. */
export async function cells(page: Page, label: string) {
  await field(page, label).waitFor(SLOW);
  const rows = await field(page, label).locator("tbody tr").allInnerTexts();
  return rows.map((row) => row.split("\t").map((cell) => cell.trim()));
}

/** The lines of each tile of a list, once it is there. A range's ends are a line each. */
export async function tiles(page: Page, name: string) {
  const list = page.getByRole("list", { name, exact: true });
  await list.waitFor(SLOW);
  return (await list.getByRole("listitem").allInnerTexts()).map((text) => text.split(/\n+| to /));
}

export const chance = (page: Page) => page.locator(".chance output strong").innerText();

/** The numbers in each of the two answers. */
export async function answers(page: Page) {
  const total = await page.getByRole("region", { name: "How much in total?" }).locator("output").innerText();
  const [median, , lower, upper] = total.match(/−?\d[\d,.]*/g);
  return { total: [median, lower, upper], chance: await chance(page) };
}

export const parse = (text: string) => Number(text.replaceAll(",", "").replace("−", "-"));

/** Checks that the page's text is this number, rounded to the decimals that it shows. */
export function expectShown(text: string, value: number) {
  // Intl rounds 4.135 as it is written, where toFixed rounds the double just below it.
  const maximumFractionDigits = text.split(".")[1]?.length ?? 0;
  expect(parse(text)).toBe(parse(value.toLocaleString("en-US", { maximumFractionDigits })));
}
