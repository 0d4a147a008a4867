// Support for tests that drive a page in Chromium.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, test } from "vitest";

export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 375, height: 740 };

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The program that is `named`, or else the first of these on PATH. */
export function findProgram(named: string | undefined, names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return (named ? [named] : onPath).find(existsSync);
}

export const findChromium = () => findProgram(process.env.PATHCAST_CHROMIUM, NAMES);

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-component-update"],
  });
}

export interface Visit {
  page: Page;
  /** Console errors and warnings, uncaught errors, and requests to other origins (which are blocked). It fills as the page is used. */
  problems: string[];
}

/** Opens `url` in a fresh context, at desktop size unless `options` say otherwise. */
export type Open = (url: string, options?: BrowserContextOptions) => Promise<Visit>;

async function visit(browser: Browser, url: string, options?: BrowserContextOptions): Promise<Visit> {
  const context = await browser.newContext({ viewport: DESKTOP, ...options });
  const problems: string[] = [];
  const { origin } = new URL(url);
  await context.route(
    (target) => target.origin !== origin,
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(`uncaught: ${error.message}`));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(`console: ${message.text()}`);
  });
  await page.goto(url);
  return { page, problems };
}

/**
 * A suite that shares one browser; pages close after each test. Without a browser it is skipped and
 * says so, or fails if PATHCAST_REQUIRE_ALL_TESTS is set.
 */
export function describeInBrowser(name: string, define: (open: Open) => void): void {
  if (!findChromium()) {
    const reason = "Chromium was not found. Put it on PATH, or set PATHCAST_CHROMIUM to its path.";
    if (process.env.PATHCAST_REQUIRE_ALL_TESTS) {
      test(name, () => {
        throw new Error(`PATHCAST_REQUIRE_ALL_TESTS is set, but ${reason}`);
      });
    } else {
      process.stderr.write(`SKIPPED the browser tests of "${name}": ${reason}\n`);
      test.skip(name, () => {});
    }
    return;
  }
  describeIn(launchChromium, name, define);
}

/** A suite that shares the browser that `launch` starts. */
export function describeIn(launch: () => Promise<Browser>, name: string, define: (open: Open) => void): void {
  describe(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launch();
    });
    afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
    afterAll(() => browser?.close());
    define((url, options) => visit(browser, url, options));
  });
}

/** What axe finds serious or critical on the page as it is now, one line for each element. */
export async function seriousAxeFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
}

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".csv": "text/csv",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Site {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a folder, or files given as `{ "index.html": text }`, on a free port of the loopback interface. */
export async function serve(
  files: string | Record<string, string>,
  headers: Record<string, string> = {},
): Promise<Site> {
  const read = (name: string) => {
    if (typeof files !== "string") return Object.hasOwn(files, name) ? files[name] : undefined;
    const path = join(files, name);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  };
  const server = createServer((request, response) => {
    // Parsing as a URL resolves any "..", so the name stays inside the folder.
    const name = new URL(request.url ?? "/", "http://127.0.0.1").pathname.slice(1) || "index.html";
    const body = read(name);
    const status = body !== undefined ? 200 : name === "favicon.ico" ? 204 : 404;
    const type = MEDIA_TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(status, { "content-type": type, ...headers }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
