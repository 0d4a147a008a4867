import { expect, test } from "vitest";
import * as whole from "../src";
import * as browser from "../src/browser";
import * as table from "../src/table";

const rows = Array.from({ length: 30 }, (_, day) => ({
  date: new Date(Date.UTC(2025, 0, 1 + day)),
  sales: 20 + ((day * day) % 7),
}));

test("a browser's bundle has the same exports, and the same forecast by the default", () => {
  expect(Object.keys(browser).sort()).toEqual(Object.keys(whole).sort());
  const result = browser.forecast(rows);
  expect(result.rows()).toEqual(whole.forecast(rows).rows());
  expect(browser.forecast([], { loadModels: result.saveModels() }).rows()).toEqual(result.rows());
});

test("for another model or for pooling, it names the import that has everything", () => {
  expect(() => browser.forecast(rows, { model: "knn" })).toThrow('Import forecast from "pathcast/table"');
  expect(() => browser.forecast(rows, { pool: true })).toThrow('Import forecast from "pathcast/table"');
  expect(table.forecast(rows, { model: "knn" }).series[0].model.kind).toBe("knn");
});
