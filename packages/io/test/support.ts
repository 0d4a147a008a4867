import { readFileSync } from "node:fs";
import { PathcastError } from "@pathcast/core";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { entryTimes, readSeries } from "../src/index";

export const bytesOf = (file) => (typeof file === "string" ? new TextEncoder().encode(file) : file);

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

export const read = (file, options?) => readSeries(bytesOf(file), options);

/** Every series as plain data, with null for a missing value. */
export async function seriesOf(file, options?) {
  const dataset = await read(file, options);
  return Array.from({ length: dataset.size }, (_, index) => {
    const entry = dataset.get(index);
    const values = Array.from(entry.series.values, (value) => (Number.isNaN(value) ? null : value));
    return { id: entry.id, times: entryTimes(entry, 0, values.length), values };
  });
}

export const valuesOf = async (file, options?) => (await seriesOf(file, options))[0].values;

/** The cells of a sample file, header first. */
export function sample(name) {
  const text = readFileSync(new URL(`../../../samples/${name}.csv`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
}

export function delimited(rows, delimiter = ",", newline = "\n") {
  const quoted = (cell) => (`${cell}`.includes(delimiter) ? `"${cell}"` : cell);
  return rows.map((row) => row.map(quoted).join(delimiter) + newline).join("");
}

export const serialOf = (date) => Date.parse(date) / 86_400_000 + 25_569;

/** A workbook from rows of text, numbers, Dates, or `{ xml }` for a cell's raw attributes and content. */
export function workbook(sheets, { epoch1904 = false } = {}) {
  const cell = (value, reference) => {
    if (value === null || value === "") return "";
    if (value.xml) return `<c r="${reference}" ${value.xml}</c>`;
    if (value instanceof Date)
      return `<c r="${reference}" s="1"><v>${serialOf(value.toISOString()) - (epoch1904 ? 1462 : 0)}</v></c>`;
    if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
    return `<c r="${reference}" t="inlineStr"><is><t>${value.replaceAll("&", "&amp;")}</t></is></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${office}"><workbookPr date1904="${Number(epoch1904)}"/><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Type="${office}/worksheet" Target="worksheets/sheet${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="9"/></cellXfs></styleSheet>`,
  };
  for (const [index, rows] of Object.values(sheets).entries()) {
    const data = typeof rows === "string" ? rows : rows.map(row).join("");
    parts[`xl/worksheets/sheet${index}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

/** How many series there are, and of the first its id, its length, the time after it and its last value. */
export async function outline(file, options?) {
  const dataset = await read(file, options);
  const entry = dataset.get(0);
  const rows = entry.series.values.length;
  const [next] = entryTimes(entry, rows, rows + 1);
  return { size: dataset.size, id: entry.id, rows, next, last: entry.series.values[rows - 1] };
}

/** Any file gives finite series or a PathcastError, and so does each of its series. */
export async function survives(file, options?) {
  const refusal = (error) => {
    if (!(error instanceof PathcastError)) throw error;
  };
  const dataset = await read(file, options).catch(refusal);
  for (let index = 0; dataset && index < dataset.size; index++) {
    try {
      expect(dataset.get(index).series.values.at(-1)).toSatisfy(Number.isFinite);
    } catch (error) {
      refusal(error);
    }
  }
}
