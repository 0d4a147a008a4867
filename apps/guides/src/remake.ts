// Remakes the invented samples, then all that the README and the guides print and show.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../../config/browser";
import { root } from "../../../scripts/packages.mjs";
import { inventedSamples } from "./invented";
import { PICTURES } from "./pictures";
import { PAGES, runPage } from "./run-page";
import { withWebApp } from "./web-app";

/** Recharts draws its lines in over a second and a half. */
const ANIMATION_MILLISECONDS = 3000;

function save(path: string, contents: string | Uint8Array): void {
  writeFileSync(join(root, path), contents);
  console.error(`Wrote ${path}`);
}

async function photographCharts(url: string): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ deviceScaleFactor: 1.5 });
    await page.goto(url);
    const recharts = page.locator(".recharts-wrapper");
    await recharts.waitFor();
    await page.waitForTimeout(ANIMATION_MILLISECONDS);
    save("docs/guides/chart-js.png", await page.locator("canvas").screenshot());
    save("docs/guides/recharts.png", await recharts.screenshot());
  } finally {
    await browser.close();
  }
}

for (const [path, text] of Object.entries(inventedSamples())) save(path, text);
for (const page of PAGES) save(page, await runPage(readFileSync(join(root, page), "utf8")));
for (const [path, draw] of Object.entries(PICTURES)) save(path, `${await draw()}\n`);
await withWebApp(photographCharts);
