import { expect, test } from "vitest";
import { seriousAxeFindings } from "../../../../config/browser";
import { workbook } from "../../../../packages/io/test/support";
import { sample } from "../support/node";
import {
  answers,
  button,
  cells,
  choose,
  enter,
  expectOutdated,
  field,
  findings,
  paste,
  settled,
  title,
  upload,
  type Visit,
} from "../support/screen";

const figures = (page) => cells(page, "Forecast by step");

export function testFiles(visit: Visit) {
  test("gives one forecast whether rows are picked, dropped or pasted, in any format", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    await enter(page, "Horizon", 12);
    const expected = await figures(page);
    const csv = sample("air-passengers.csv");
    const rows = csv
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    const expectRead = async (name: string) => {
      await settled(page);
      expect(await title(page)).toBe(name);
      expect(await figures(page)).toEqual(expected);
    };

    const sheet = [["month", "picked"], ...rows.map(([month, value]) => [new Date(month), Number(value)])];
    await upload(page, "book.xlsx", workbook({ Sheet1: sheet }));
    await expectRead("picked");

    const json = JSON.stringify(rows.map(([month, value]) => ({ month, dropped: Number(value) })));
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "rows.json"));
      return transfer;
    }, json);
    await page.dispatchEvent("h1", "dragenter", { dataTransfer });
    await page.getByText("Drop the file to forecast it").waitFor();
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    await expectRead("dropped");

    await paste(page, csv.replace("passengers", "pasted").replaceAll(",", "\t"));
    await expectRead("pasted");
  });

  test("shows the columns and frequency, and takes corrections", async () => {
    const page = await visit();
    await choose(page, "Model", "naive");
    const days = Array.from({ length: 28 }, (_, day) => `2024-01-${String(day + 1).padStart(2, "0")}`);
    await upload(page, "shop.csv", `date,y,staff\n${days.map((day, row) => `${day},${row},3`).join("\n")}`);
    expect(await findings(page)).toEqual(["28 rows, every day", "date", "y"]);
    await page.getByText('Skipped the column "staff"').waitFor();

    await page.getByText("Correct columns and frequency").click();
    await choose(page, "Value column", "staff");
    await choose(page, "Frequency", "Weekly");
    expect(await findings(page)).toEqual(["4 rows, every week", "date", "staff"]);
    // Every week holds 7 days of 3.
    expect((await figures(page)).map((row) => row.slice(0, 2))).toEqual([
      ["2024-01-29", "21.00"],
      ["2024-02-05", "21.00"],
    ]);
    await enter(page, "Add up the next", 2);
    await enter(page, "Threshold", 30);
    expect(await answers(page)).toEqual({ total: ["42.00", "42.00", "42.00"], chance: "<1%" });
    await choose(page, "Chance that", "the total");
    await enter(page, "Threshold", 30);
    expect((await answers(page)).chance).toBe(">99%");
    // Each card has its own number of weeks.
    await enter(page, "Add up the next", 1);
    expect(await answers(page)).toEqual({ total: ["21.00", "21.00", "21.00"], chance: ">99%" });
    await enter(page, "Add up the next", 2);
    await enter(page, "In the next", 1);
    expect(await answers(page)).toEqual({ total: ["42.00", "42.00", "42.00"], chance: "<1%" });

    await choose(page, "Value column", "Several…");
    await enter(page, "Value column", "y, staff");
    expect(await field(page, "Series").locator("option").allInnerTexts()).toEqual(["y", "staff"]);
  });

  test("puts a refusal beside the input, marks the last forecast as out of date, and offers the way out", async () => {
    const page = await visit();
    const before = await figures(page);
    const refusal = () => page.getByRole("region", { name: "Data" }).getByRole("alert").innerText();

    await upload(page, "bad.csv", "date,y\n2024-01-01,1\n2024-01-02,<b>abc</b>\n2024-01-03,2\n");
    expect(await refusal()).toContain('"<b>abc</b>" (row 3, column "y") is not a finite number.');
    await expectOutdated(page);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, "Go back to what is on screen").click();
    expect(await figures(page)).toEqual(before);
    await choose(page, "Model", "naive");
    expect(await findings(page)).toContain("144 rows, every month");

    await upload(page, "dates.csv", "date,y\n01/02/2024,1\n01/03/2024,2\n01/04/2024,4\n");
    expect(await refusal()).toMatch(/day or the month first.*“Date order: Day first”/);
    await choose(page, "Date order", "Day first");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect((await figures(page))[0][0]).toBe("2024-05-01");

    const series = Array.from({ length: 300 }, (_, id) => `s${id},1,${id}\ns${id},2,${id}\n`).join("");
    await upload(page, "long.csv", `unique_id,ds,y\ns0,2,7\n${series}`);
    expect(await refusal()).toContain("more than once");
    await enter(page, "Find a series", "299");
    await choose(page, "Series", "s299");
    expect((await figures(page))[0].slice(0, 2)).toEqual(["3", "299.0"]);
  });
}
