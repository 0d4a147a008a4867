// The formats that pack their tables: gzip, xlsx and Parquet.
import { brotliCompressSync, gzipSync } from "node:zlib";
import { createRandom } from "@pathcast/core";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test, vi } from "vitest";
import { crc32 } from "../src/bytes/crc32";
import { bytesOf, outline, read, seriesOf, valuesOf, workbook } from "./support";

test("the checksum has its published check value", () => {
  expect(crc32(bytesOf("6789"), crc32(bytesOf("12345")))).toBe(0xcbf43926);
});

describe("gzip", () => {
  const random = createRandom(1);
  const values = Array.from({ length: 20_000 }, () => random());
  const members = [values.slice(0, 9000), [], values.slice(9000), []].map((part) =>
    gzipSync(part.map((value) => `${value}\n`).join("")),
  );
  const file = Buffer.concat(members);

  test("several members are one file", async () => {
    expect(await valuesOf(file)).toEqual(values);
  });

  test.each([1, 4, 512, 70_000])("%i zeros after the last member are padding", async (count) => {
    expect(await valuesOf(Buffer.concat([file, Buffer.alloc(count)]))).toEqual(values);
    const small = gzipSync("y\n1\n2\n");
    expect(await valuesOf(Buffer.concat([small, Buffer.alloc(count)]))).toEqual([1, 2]);
    await expect(read(Buffer.concat([small.subarray(0, -9), Buffer.alloc(count)]))).rejects.toThrow(/gzip/);
  });

  test("a cut anywhere within a member is refused", async () => {
    const small = Buffer.concat([gzipSync("y\n1\n2\n"), gzipSync("3\n4\n")]);
    for (let length = 2; length < small.length; length++)
      if (length !== gzipSync("y\n1\n2\n").length)
        await expect(read(small.subarray(0, length))).rejects.toThrow(/gzip/);
  });

  test("so is a changed digit, in any member", async () => {
    const stored = Buffer.concat([gzipSync("y\n111\n", { level: 0 }), gzipSync("222\n", { level: 0 })]);
    for (const digits of ["111", "222"])
      await expect(read(Uint8Array.from(stored).with(stored.indexOf(digits), 0x39))).rejects.toThrow(
        /checksum/,
      );
  });
});

describe("xlsx", () => {
  /** A workbook with some of its parts rewritten. */
  function edited(sheets, edits, level: 0 | 6 = 6) {
    const parts = unzipSync(workbook(sheets));
    for (const [name, edit] of Object.entries<(xml: string) => string>(edits))
      parts[name] = strToU8(edit(parts[name] ? strFromU8(parts[name]) : ""));
    return zipSync(parts, { level });
  }
  const SHEET = "xl/worksheets/sheet0.xml";
  const formatted = (code, ...numbers) =>
    edited(
      { A: [["a", "y"], ...numbers.map((number) => [{ xml: `s="1"><v>${number}</v>` }, 5])] },
      {
        "xl/styles.xml": () =>
          `<styleSheet><numFmts><numFmt numFmtId="170" formatCode='${code}'/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="170"/></cellXfs></styleSheet>`,
      },
    );

  test.each([
    ["prefixes", (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:")],
    ["single quotes and line ends", (xml) => xml.replaceAll('"', "'").replaceAll("><", ">\n<")],
    [
      "comments",
      (xml) => `<?xml version="1.0"?>${xml.replace("<sheetData>", "<sheetData><!-- <row r='9'> -->")}`,
    ],
    ["some references missing", (xml) => xml.replace(/ r="(B\d|2)"/g, "")],
    [
      "styled empty cells far away",
      (xml) => xml.replace("</sheetData>", '<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData>'),
    ],
  ])("a sheet with %s", async (_, edit) => {
    const file = edited(
      {
        A: [
          ["date", "n"],
          [new Date("2024-01-01"), 5],
          [new Date("2024-01-02"), 6],
        ],
      },
      { [SHEET]: edit },
    );
    expect(await seriesOf(file)).toEqual([{ id: "", times: ["2024-01-01", "2024-01-02"], values: [5, 6] }]);
  });

  test("shared texts are joined from their runs, without hints and escapes", async () => {
    const rows = [1, 2].map((step) => [{ xml: 't="s"><v>1</v>' }, step, 5]);
    const texts =
      '<sst><si><t/></si><si><r><t xml:space="preserve">A &amp; </t></r><r><t>_x0042_&#xe9;</t></r><rPh><t>hint</t></rPh></si></sst>';
    const file = edited({ A: [["unique_id", "ds", "y"], ...rows] }, { "xl/sharedStrings.xml": () => texts });
    expect((await read(file)).id(0)).toBe("A & Bé");
  });

  test("booleans may be digits or words", async () => {
    const rows = ["1", "false", "true", "0"].map((word, row) => [
      row + 1,
      { xml: `t="b"><v>${word}</v>` },
      row < 3 ? 5 + row : "",
    ]);
    const { series } = (await read(workbook({ A: [["t", "promo", "y"], ...rows] }))).get(0);
    expect(series.regressors.promo).toEqual(["true", "false", "true"]);
  });

  test.each(["[$-409]mmm\\-yy;@", "dd.mm.yyyy", 'yyyy"年"m"月"', "mmmm", "m/d/yy h:mm:ss.000"])(
    "%s is a date",
    async (code) => {
      expect((await outline(formatted(code, 45292, 45293))).next).toBe("2024-01-03");
    },
  );

  test.each(['0.0 "days"', "#,##0_);[Red](#,##0)", "0.00E+00", "General\\ \\d", '[>100]0"h"'])(
    "%s is a number",
    async (code) => {
      expect(await valuesOf(formatted(code, 45292, 7), { value: "a" })).toEqual([45292, 7]);
    },
  );

  test("numbers shown with % are marked", async () => {
    const { percent, series } = (await read(formatted("0.0%", 0.25, 0.5), { value: "a" })).get(0);
    expect([percent, ...series.values]).toEqual([true, 0.25, 0.5]);
  });

  test("a formula's 0 is real if another formula has a result", async () => {
    const onLoad = {
      "xl/workbook.xml": (xml) => xml.replace("</workbook>", '<calcPr fullCalcOnLoad="true"/></workbook>'),
    };
    const file = (...results) =>
      edited(
        {
          A: [
            ["t", "y"],
            [1, 4],
            ...results.map((result, row) => [row + 2, { xml: `><f>B2</f><v>${result}</v>` }]),
          ],
        },
        onLoad,
      );
    expect(await valuesOf(file(0, 3))).toEqual([4, 0, 3]);
    await expect(read(file(0, 0))).rejects.toThrow(/formulas were saved without their results/);
    expect(await valuesOf(file(0, 0), { missing: "(formula without a result)", value: "y" })).toEqual([4]);
  });

  test("a changed digit is refused", async () => {
    const file = Buffer.from(edited({ A: [[777], [5]] }, {}, 0));
    file.write("8", file.indexOf("777"));
    await expect(read(file)).rejects.toThrow(/workbook is damaged.*checksum/);
  });
});

describe("Parquet", () => {
  const y = { name: "y", data: [5, 6, 7], type: "DOUBLE" as const };
  const described = (column, about) =>
    parquetWriteBuffer({
      columnData: [{ name: "ds", ...column }, y],
      kvMetadata: [{ key: "pandas", value: JSON.stringify({ columns: [{ name: "ds", ...about }] }) }],
    });

  // The counts and their starts are those of pandas 1.5.
  test.each([
    ["W-SUN", 2825, "2024-02-12"],
    ["W-MON", 2825, "2024-02-13"],
    ["W-SAT", 2824, "2024-02-11"],
    ["B", 14_119, "2024-02-14"],
    ["h", 474_417, "2024-02-14T09:00:00"],
    ["min", 28_465_050, "2024-02-14T09:30:00"],
    ["Q-JAN", 220, "2024-02-01"],
    ["A-JUN", 54, "2023-07-01"],
  ])("periods of %s", async (unit, count, start) => {
    const file = described(
      { data: [0, 1, 2].map((step) => BigInt(count + step)), type: "INT64" },
      { numpy_type: `period[${unit}]` },
    );
    expect((await seriesOf(file))[0].times[0]).toBe(start);
  });

  test.each([
    ["Europe/Berlin", ["2024-03-29T23:00Z", "2024-03-30T23:00Z", "2024-03-31T22:00Z"], "2024-04-02"],
    [
      "America/St_Johns",
      ["2024-11-03T03:30Z", "2024-11-03T04:30Z", "2024-11-03T05:30Z"],
      "2024-11-03T03:00:00-03:30",
    ],
    ["+05:30", ["2024-01-01T18:30Z", "2024-01-02T18:30Z", "2024-01-03T18:30Z"], "2024-01-05"],
  ])("times in %s", async (timezone, instants, next) => {
    const file = described(
      { data: instants.map((time) => new Date(time)), type: "TIMESTAMP" },
      { metadata: { timezone } },
    );
    expect((await outline(file)).next).toBe(next);
  });

  test("a duration is no series, and a long text in an unused column does no harm", async () => {
    const wait = described({ data: [9n, 4n, 8n], type: "INT64" }, { numpy_type: "timedelta64[ns]" });
    const text = parquetWriteBuffer({
      columnData: [{ name: "page", data: ["a", "x".repeat(40_000), "b"], type: "STRING" }, y],
    });
    for (const file of [wait, text])
      expect(await seriesOf(file)).toMatchObject([{ times: [1, 2, 3], values: [5, 6, 7] }]);
  });

  test("a row may hold a series in lists", async () => {
    const list = (name, element) => [
      { name, repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
      { name: "list", repetition_type: "REPEATED", num_children: 1 },
      { name: "element", repetition_type: "OPTIONAL", ...element },
    ];
    const days = [1, 2, 3].map((day) => new Date(Date.UTC(2024, 0, day)));
    const file = parquetWriteBuffer({
      schema: [
        { name: "root", num_children: 3 },
        { name: "id", type: "BYTE_ARRAY", converted_type: "UTF8", repetition_type: "REQUIRED" },
        ...list("timestamp", { type: "INT64", converted_type: "TIMESTAMP_MILLIS" }),
        ...list("target", { type: "FLOAT" }),
      ],
      columnData: [
        { name: "id", data: ["a", "b"] },
        { name: "timestamp", data: [days, days.slice(1)] },
        {
          name: "target",
          data: [
            [1.1, null, 3.3],
            [4, 5],
          ],
        },
      ],
    });
    expect(await seriesOf(file)).toEqual([
      { id: "a", times: ["2024-01-01", "2024-01-02", "2024-01-03"], values: [1.1, null, 3.3] },
      { id: "b", times: ["2024-01-02", "2024-01-03"], values: [4, 5] },
    ]);
  });

  /** A zstd frame with one block that is stored as it is. */
  const rawZstd = (bytes) =>
    Uint8Array.of(
      0x28,
      0xb5,
      0x2f,
      0xfd,
      0x20,
      bytes.length,
      (8 * bytes.length + 1) & 0xff,
      bytes.length >> 5,
      0,
      ...bytes,
    );

  test.each([
    ["ZSTD", rawZstd],
    ["BROTLI", brotliCompressSync],
  ])("%s needs no WebAssembly", async (codec, pack) => {
    const file = parquetWriteBuffer({ columnData: [y], codec, compressors: { [codec]: pack } });
    vi.stubGlobal("WebAssembly", undefined);
    expect(await valuesOf(file).finally(vi.unstubAllGlobals)).toEqual([5, 6, 7]);
  });
});
