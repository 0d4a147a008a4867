// Builds the app once, from the bundled packages as `npm run demo` does, and drives it in Chromium.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { describeInBrowser, type Site, serve } from "../../../config/browser";
import { testAccess } from "./suites/access";
import { testAnswers } from "./suites/answers";
import { testFiles } from "./suites/files";
import { testForecasts } from "./suites/forecasts";
import { testProgram } from "./suites/program";
import { testStudies } from "./suites/studies";
import { APP, node } from "./support/node";
import { choose, settled, type Visit } from "./support/screen";

describeInBrowser("the demo app", (open) => {
  let built: string;
  let site: Site;

  beforeAll(async () => {
    built = mkdtempSync(join(tmpdir(), "pathcast-demo-"));
    await node(["node_modules/vite/bin/vite.js", "build", "--outDir", built], APP);
    site = await serve(built);
  });

  afterAll(async () => {
    await site?.close();
    rmSync(built, { recursive: true });
  });

  /** Every visit fails its test on a console error or an outside request. */
  const visit: Visit = async (options, sample = "Airline passengers (monthly)") => {
    const { page, problems } = await open(site.url, options);
    onTestFinished(() => expect(problems).toEqual([]));
    await settled(page);
    await choose(page, "Data set", sample);
    return page;
  };

  describe("forecasts", () => testForecasts(visit));
  describe("answers", () => testAnswers(visit));
  describe("files", () => testFiles(visit));
  describe("studies", () => testStudies(visit));
  describe("the copied program", () => testProgram(visit));
  describe("access", () => testAccess(visit));
});
