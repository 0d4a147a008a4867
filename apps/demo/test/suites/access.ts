import { expect, test } from "vitest";
import { PHONE, seriousAxeFindings } from "../../../../config/browser";
import {
  BIRTHS,
  button,
  cells,
  field,
  openTab,
  STRIKES,
  settled,
  subtitle,
  type Visit,
} from "../support/screen";

export function testAccess(visit: Visit) {
  test("fits a phone in the dark, with no serious axe finding", async () => {
    const page = await visit({ viewport: PHONE, colorScheme: "dark" });
    const expectUsable = async () => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
      expect(await seriousAxeFindings(page)).toEqual([]);
    };
    await page.getByText("Correct columns and frequency").click();
    await button(page, "Paste").click();
    await expectUsable();
    await openTab(page, "Search");
    await button(page, "Run the search").click();
    await cells(page, "Search scores");
    await expectUsable();
    await openTab(page, "Code");
    await expectUsable();
  });

  test.each([BIRTHS, STRIKES])("shows every answer of %s whole on a phone", async (sample) => {
    const page = await visit({ viewport: PHONE }, sample);
    const cutOff = await page.$$eval("html, .question, .question .scroller", (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent.slice(0, 40)),
    );
    expect(cutOff).toEqual([]);
    expect(await seriousAxeFindings(page)).toEqual([]);
  });

  test("works by keyboard alone, and shows where the focus is", async () => {
    const page = await visit();
    const tabTo = async (target) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press("Tab");
        const { arrived, outline } = await target.evaluate((element) => ({
          arrived: element === document.activeElement,
          outline: getComputedStyle(
            document.activeElement.closest("label.button, .chip") ?? document.activeElement,
          ).outlineStyle,
        }));
        expect(outline).toBe("solid");
        if (arrived) return;
      }
      throw new Error(`Tab never reaches ${target}`);
    };

    await tabTo(field(page, "Choose a file"));
    await tabTo(field(page, "Model"));
    await page.keyboard.press("End");
    await tabTo(field(page, "Horizon"));
    await page.keyboard.type("6\n");
    await settled(page);
    expect(await subtitle(page)).toMatch(/6 months.* naive/);
    await tabTo(field(page, "90%"));
    await page.keyboard.press("Space");
    expect(await field(page, "Forecast by step").getByRole("columnheader").allInnerTexts()).toContain("5%");
    await tabTo(page.getByRole("tab", { name: "Figures" }));
    await page.keyboard.press("ArrowLeft");
    await tabTo(button(page, "Copy the code"));
  });
}
