import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, PHONE, serve } from "../../../config/browser";
import { plotForecast } from "../src";
import { evenForecast, monthly, wave } from "./support";

const TITLE = '<b>north</b> & "south" \u0001 and a good many more words than fit on one line of a phone';

describeInBrowser("charts in a browser", (open) => {
  let site: Awaited<ReturnType<typeof serve>>;
  let code: string;
  const warnings: string[] = [];
  const saved = plotForecast(monthly(wave(200, 12_000)), evenForecast(wave(12, 12_000)), {
    title: TITLE,
    paths: 3,
    width: 300,
  });

  beforeAll(async () => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: "silent",
      resolve: { conditions: ["@pathcast/source", "browser"] },
      build: {
        write: false,
        minify: false,
        lib: { entry: fileURLToPath(new URL("fixtures/page.ts", import.meta.url)), formats: ["es"] },
        rolldownOptions: { onwarn: ({ message }) => warnings.push(message) },
      },
    });
    code = output[0].code;
    site = await serve({
      "index.html":
        '<!doctype html><meta charset="utf-8"><body><script type="module" src="page.js"></script>',
      "page.js": code,
      "saved.svg": saved,
    });
  });
  afterAll(() => site.close());

  test("a bundle builds without warnings and leaves linkedom out", () => {
    expect(code).toContain("pathcast-chart");
    expect(code).not.toMatch(/htmlparser2|css-select/);
    expect(warnings).toEqual([]);
  });

  test("a chart is an element that fits the window, or on request a file", async () => {
    const { page, problems } = await open(site.url, { viewport: PHONE });
    const drawn = await page.evaluate(`(() => {
      const element = document.body.appendChild(draw());
      const file = new DOMParser().parseFromString(draw({ as: "svg" }), "image/svg+xml").documentElement;
      return [element instanceof SVGSVGElement, element.clientWidth, file instanceof SVGSVGElement];
    })()`);
    expect(drawn).toEqual([true, PHONE.width - 32, true]);
    expect(problems).toEqual([]);
  });

  test("an SVG from Node opens alone, follows the theme, and has no text cut off or overlapping", async () => {
    const { page, problems } = await open(`${site.url}saved.svg`, { colorScheme: "dark" });
    expect(await page.locator("parsererror").count()).toBe(0);
    expect(await page.$eval("rect", (paper) => getComputedStyle(paper).fill)).toBe("rgb(21, 26, 34)");
    const boxes = await page.$$eval("text", (labels) =>
      labels.map((label) => ({ text: label.textContent, ...label.getBoundingClientRect().toJSON() })),
    );
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 3 && b.top < a.bottom - 3;
    expect(boxes[0].text).toContain("<b>north</b> &");
    expect(
      boxes.filter((box) => box.left < 0 || box.right > 300 || boxes.some((other) => overlap(box, other))),
    ).toEqual([]);
    expect(problems).toEqual([]);
  });
});
