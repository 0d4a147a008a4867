// Builds the app once, from the bundled packages as `npm run demo` does, and drives it in Chromium and Firefox.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { describeInBrowser, type Open, type Site, serve } from "../../../config/browser";
import { testAccess } from "./suites/access";
import { testAnswers } from "./suites/answers";
import { testFiles } from "./suites/files";
import { testForecasts } from "./suites/forecasts";
import { testInput } from "./suites/input";
import { testOwnFiles } from "./suites/own-files";
import { testProgram } from "./suites/program";
import { testQuestions } from "./suites/questions";
import { testStudies } from "./suites/studies";
import { describeInFirefox, downloadedInFirefox } from "./support/firefox";
import { APP, node } from "./support/node";
import { choose, settled, type Visit } from "./support/screen";

let built: string | undefined;
let site: Site | undefined;

async function build() {
  built = mkdtempSync(join(tmpdir(), "pathcast-demo-"));
  await node(["node_modules/vite/bin/vite.js", "build", "--outDir", built], APP);
  return serve(built);
}

afterAll(async () => {
  await site?.close();
  if (built) rmSync(built, { recursive: true });
});

/** Every visit fails its test on a console error or an outside request. */
function visitor(open: Open): Visit {
  beforeAll(async () => {
    site ??= await build();
  });
  return async (options, sample = "Airline passengers (monthly)") => {
    const { page, problems } = await open(site.url, options);
    onTestFinished(() => expect(problems).toEqual([]));
    await settled(page);
    await choose(page, "Data set", sample);
    return page;
  };
}

describeInBrowser("the demo app", (open) => {
  const visit = visitor(open);
  describe("forecasts", () => testForecasts(visit));
  describe("answers", () => testAnswers(visit));
  describe("files", () => testFiles(visit));
  describe("a user's own files", () => testOwnFiles(visit));
  describe("input", () => testInput(visit));
  describe("studies", () => testStudies(visit));
  describe("questions", () => testQuestions(visit));
  describe("the copied program", () => testProgram(visit));
  describe("access", () => testAccess(visit));
});

describeInFirefox("the demo app in Firefox", (open) => testInput(visitor(open), downloadedInFirefox));
