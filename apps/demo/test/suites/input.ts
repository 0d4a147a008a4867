// What browsers do differently: the clipboard, downloads, typed numbers and storage. Firefox runs these too.
import { expect, test } from "vitest";
import {
  button,
  cells,
  chance,
  choose,
  downloaded,
  enter,
  field,
  paste,
  settled,
  subtitle,
  title,
  upload,
  type Visit,
} from "../support/screen";

const table = (column: string, value: string) =>
  `date\t${column}\n${Array.from({ length: 21 }, (_, day) => `2024-01-${10 + day}\t${value}\n`).join("")}`;

export function testInput(visit: Visit, download = downloaded) {
  test("takes a pasted table and typed numbers, and downloads the forecast", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await paste(page, table("visits", "1500"));
    expect(await title(page)).toBe("visits");
    const type = async (label: string, text: string) => {
      await field(page, label).selectText();
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
      await settled(page);
    };

    await type("Horizon", "2");
    await type("Threshold", "1,499.5");
    expect(await chance(page)).toBe(">99%");
    await type("Threshold", "1500,5");
    expect(await chance(page)).toBe("<1%");
    await type("Threshold", "90%");
    await type("Horizon", "3 days");
    expect(await page.getByRole("alert").allInnerTexts()).toEqual([
      "Enter a whole number from 1 to 1,000.",
      expect.stringContaining("not written with %"),
    ]);
    expect(await subtitle(page)).toContain("next 2 days");

    // Last, since Firefox then takes the focus to its list of downloads.
    const csv = await download(page, "CSV");
    expect(csv.name).toBe("pasted-table-forecast.csv");
    expect(csv.text.split("\n").slice(1)).toEqual([
      `2024-01-31${",1500".repeat(8)}`,
      `2024-02-01${",1500".repeat(8)}`,
      "",
    ]);
    expect((await download(page, "SVG")).text).toMatch(/^<svg.*visits/s);
  });

  test("gives a file back with its settings after a sample, a paste or a reload, until it is forgotten", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await upload(page, "mine.csv", table("mine", "7"));
    await enter(page, "Horizon", 3);
    await enter(page, "Threshold", 6);
    const expectBack = async () => {
      expect(await title(page)).toBe("mine");
      expect(await subtitle(page)).toMatch(/next 3 days.* naive/);
      expect(await field(page, "Threshold").inputValue()).toBe("6");
    };

    await choose(page, "Data set", "Seattle rain (intermittent)");
    await choose(page, "Data set", "mine.csv");
    await expectBack();
    await paste(page, table("other", "1"));
    await choose(page, "Data set", "mine.csv");
    await expectBack();
    await page.reload();
    await settled(page);
    await expectBack();
    await choose(page, "Data set", "Pasted table");
    expect((await cells(page, "Forecast by step"))[0][1]).toBe("1.000");

    await button(page, "Forget them").click();
    await settled(page);
    await page.reload();
    await settled(page);
    expect(await field(page, "Data set").innerText()).not.toMatch(/mine|Pasted/);
  });
}
