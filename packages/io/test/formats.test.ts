import { Readable } from "node:stream";
import { gzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test, vi } from "vitest";
import { readSeries } from "../src/index";
import { bytesOf, read, seriesOf, valuesOf, workbook } from "./support";

const named = (id) => Buffer.concat([1, 2].flatMap((step) => [Buffer.from(id), Buffer.from(`,${step},5\n`)]));
const table = (...ids) => Buffer.concat([Buffer.from("unique_id,ds,y\n"), ...ids.map(named)]);

describe("sources", () => {
  const rows = Array.from({ length: 9000 }, (_, row) => `"é\r\n€",${row},${row % 7}\r\n`);
  const bytes = bytesOf(`unique_id,ds,y\r\n${rows.join("")}`);
  const pieces = () =>
    Array.from({ length: Math.ceil(bytes.length / 999) }, (_, index) =>
      bytes.subarray(999 * index, 999 * (index + 1)),
    );

  test.each([
    ["an ArrayBuffer", () => bytes.slice().buffer],
    ["a Blob", () => new Blob([bytes])],
    ["a web stream", () => new Blob([bytes]).stream()],
    ["chunks", pieces],
    ["a Node stream", () => Readable.from(pieces())],
  ])("%s", async (_, source) => {
    const { id, series } = (await readSeries(source())).get(0);
    expect([id, [...series.values]]).toEqual(["é\n€", rows.map((_, row) => row % 7)]);
  });

  test("a stream is closed after a refusal, and text is not taken for bytes", async () => {
    const stream = Readable.from([Buffer.alloc(200_000), Buffer.alloc(1)]);
    await expect(readSeries(stream)).rejects.toThrow(/not text/);
    expect(stream.destroyed).toBe(true);
    await expect(readSeries("sales.csv")).rejects.toThrow(/must be bytes/);
  });
});

describe("character sets", () => {
  test("Windows-1252 is found even late in a file", async () => {
    const early = Array.from({ length: 9000 }, (_, index) => `s${index}`);
    const dataset = await read(table(...early, Buffer.from("Gr\xf6\xdfe \x80", "latin1")));
    expect([dataset.id(9000), dataset.notes[0]]).toEqual([
      "Größe €",
      expect.stringContaining("windows-1252"),
    ]);
  });

  const idsIn = (hex) =>
    Buffer.from(hex, "hex")
      .toString("latin1")
      .split(" ")
      .map((id) => Buffer.from(id, "latin1"));

  test.each([
    ["gbk", "北京 上海 广州 深圳", "b1b1bea920c9cfbaa320b9e3d6dd20c9eedbda"],
    ["gbk", "华东 华南 华北 西南 东北", "bbaab6ab20bbaac4cf20bbaab1b120cef7c4cf20b6abb1b1"],
    [
      "euc-kr",
      "서울특별시 부산광역시 대구 인천 경기도",
      "bcadbfefc6afbab0bdc320bacebbeab1a4bfaabdc320b4ebb1b820c0cec3b520b0e6b1e2b5b5",
    ],
    [
      "euc-jp",
      "とうきょう おおさか 名古屋 ショップ",
      "a4c8a4a6a4ada4e7a4a620a4aaa4aaa4b5a4ab20ccbeb8c5b2b020a5b7a5e7a5c3a5d7",
    ],
  ])("%s is told from the other sets of two bytes", async (_, ids, hex) => {
    expect((await seriesOf(table(...idsIn(hex)))).map(({ id }) => id).join(" ")).toBe(ids);
  });

  test.each([
    ["北京", "b1b1bea9"],
    ["男", "c4d0"],
  ])("%s alone could be any of them, so the error shows each reading", async (id, hex) => {
    await expect(read(table(...idsIn(hex)))).rejects.toThrow(`gbk (${id})`);
    expect((await read(table(...idsIn(hex)), { encoding: "gbk" })).id(0)).toBe(id);
  });

  test("another set is read by name, and never as Western by mistake", async () => {
    const file = table([0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0]);
    await expect(read(file)).rejects.toThrow("`encoding`");
    expect((await read(file, { encoding: "windows-1251" })).id(0)).toBe("Москва");
  });
});

describe("workbooks", () => {
  const days = (value) => [["date", "n"], ...[1, 2].map((day) => [new Date(`2024-01-0${day}`), value])];

  test("a sheet is chosen by name or position", async () => {
    const file = workbook({ North: days(1), South: days(1.234) });
    expect((await read(file)).notes[0]).toMatch(/"North".*`sheet`.*"South"/);
    for (const sheet of ["south", "2", 2]) expect(await valuesOf(file, { sheet })).toEqual([1.234, 1.234]);
    await expect(read(file, { sheet: "East" })).rejects.toThrow(/"North", "South"/);
  });

  test("times are rounded to the second, whatever the host's zone", async () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    const stored = [
      { xml: 's="1"><v>45292.041666666664</v>' },
      { xml: 't="d" s="1"><v>2024-01-01T02:00:00</v>' },
    ];
    const [{ times }] = await seriesOf(workbook({ A: stored.map((time) => [time, 5]) })).finally(
      vi.unstubAllEnvs,
    );
    expect(times).toEqual(["2024-01-01T01:00:00", "2024-01-01T02:00:00"]);
  });
});

test("Parquet's long integers and single precision arrive as they were meant", async () => {
  const columnData = [
    { name: "unique_id", data: [9007199254740993n, 9007199254740993n, 9007199254740993n], type: "INT64" },
    { name: "ds", data: [1, 2, 3], type: "INT32" },
    { name: "y", data: [12.8, null, 0.1], type: "FLOAT" },
  ];
  const expected = [{ id: "9007199254740993", times: [1, 2, 3], values: [12.8, null, 0.1] }];
  expect(await seriesOf(parquetWriteBuffer({ columnData }))).toEqual(expected);
  expect(
    await seriesOf(parquetWriteBuffer({ columnData, codec: "GZIP", compressors: { GZIP: gzipSync } })),
  ).toEqual(expected);
});

test.each([
  ['{"2024-01-01": 1, "2024-01-02": NaN, "2024-01-03": 3}', ""],
  ['{"columns": ["n"], "index": ["2024-01-01", "2024-01-02", "2024-01-03"], "data": [[1], [null], [3]]}', ""],
  ['{"times": ["2024-01-01", "2024-01-02", "2024-01-03"], "values": [1, null, 3], "name": "x"}', ""],
  [
    '[{"at": {"day": "2024-01-01"}, "n": 1}, {"at": {"day": "2024-01-02"}}, {"n": "3", "at": {"day": "2024-01-03"}}]',
    "",
  ],
  [
    '{"unique_id": 12345678901234567891, "ds": 1, "y": 1}\n{"unique_id": 12345678901234567891, "ds": 2}\n{"unique_id": 12345678901234567891, "ds": 3, "y": 3}',
    "12345678901234567891",
  ],
  ["[1, null, 3]", ""],
  [
    '```json\n// "sales"\n[{"y": 1, "unique_id": "#1//"}, # one\n{"unique_id": "#1//"}, {"y": 3, "unique_id": "#1//"}]\n```\n',
    "#1//",
  ],
])("JSON such as %s", async (file, id) => {
  expect(await seriesOf(file)).toMatchObject([{ id, values: [1, null, 3] }]);
});

test.each([
  ['[{"y": 1}, {"y": 2', /cut short in record 2/],
  ['{"y": 1}\n{"y": oops}', /Record 2 is not valid JSON/],
  [workbook({ A: [[1]] }).slice(0, 300), /workbook is damaged/],
  [zipSync({ "a.csv": bytesOf("1") }), /not an xlsx workbook/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old .xls/],
  ["PAR1\x15\x04", /Parquet file is damaged/],
  [gzipSync(table("a", "b")).slice(0, 25), /gzip file is damaged/],
  ["<!DOCTYPE html><p>Sign in", /HTML/],
])("a damaged or foreign file is named as one (%#)", async (file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});
