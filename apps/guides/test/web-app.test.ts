import { expect, test } from "vitest";
import { describeInBrowser } from "../../../config/browser";
import { withWebApp } from "../src/web-app";

/** Runs in the page: the share of the canvas's columns, left and right of its last fifth, that hold the band. */
function bandCoverage() {
  const canvas = document.querySelector("canvas");
  const { width, height } = canvas;
  // Below the legend, which has the band's colour too.
  const { data } = canvas.getContext("2d").getImageData(0, Math.round(height / 6), width, height);
  const pixels = new Array(width).fill(0);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 2] > 150 && data[at + 3] === 0x33) pixels[(at / 4) % width]++;
  }
  const share = (columns) => columns.filter((count) => count > 3).length / columns.length;
  return { past: share(pixels.slice(0, width * 0.75)), ahead: share(pixels.slice(width * 0.82)) };
}

describeInBrowser("the guide's web app", (open) => {
  test("forecasts in a worker, and both libraries draw the band after the history", () =>
    withWebApp(async (url) => {
      const { page, problems } = await open(url);
      const area = page.locator("path.recharts-area-area");
      await area.waitFor({ state: "attached" });
      expect(page.workers()).toHaveLength(1);

      const corners = async (path) => (await path.getAttribute("d")).match(/[ML]/g).length;
      const lines = await page.locator("path.recharts-line-curve").all();
      expect(await Promise.all([...lines, area].map(corners))).toEqual([56, 14, 2 * 14]);

      const { past, ahead } = await page.evaluate(bandCoverage);
      expect(past).toBe(0);
      expect(ahead).toBeGreaterThan(0.5);
      expect(problems).toEqual([]);
    }));
});
