import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
// From 1.65 on, Playwright opens each page with a command that Firefox ESR 153 lacks, so an older one drives it.
import { firefox } from "playwright-for-firefox";
import { afterAll, test, vi } from "vitest";
import { describeIn, findProgram, type Open } from "../../../../config/browser";
import { button, SLOW } from "./screen";

const downloadsPath = join(tmpdir(), `pathcast-downloads-${process.pid}`);

/** A suite in the Firefox that PATHCAST_FIREFOX names, or else in Debian's. No run needs one. */
export function describeInFirefox(name: string, define: (open: Open) => void): void {
  const executablePath = findProgram(process.env.PATHCAST_FIREFOX, ["firefox-esr"]);
  // This channel drives an ordinary Firefox, by WebDriver BiDi.
  const launch = () => firefox.launch({ channel: "moz-firefox", executablePath, downloadsPath });
  if (executablePath) describeIn(launch, name, define);
  else test.skip(name, () => {});
  afterAll(() => rmSync(downloadsPath, { recursive: true, force: true }));
}

/** Playwright misses Firefox's word of a download, so the file is waited for on the disk. */
export async function downloadedInFirefox(page: Page, format: "CSV" | "SVG") {
  await button(page, `Download ${format}`).click();
  return vi.waitUntil(() => {
    const names = existsSync(downloadsPath) ? readdirSync(downloadsPath) : [];
    const name = names.find((own) => own.endsWith(format.toLowerCase()));
    const text = name && readFileSync(join(downloadsPath, name), "utf8");
    return text && { name, text };
  }, SLOW);
}
