import { createRandom } from "@pathcast/core";
import { expect, test } from "vitest";
import { countRows } from "../src/formats/count-rows";
import { bytesOf, read, workbook } from "./support";

/** A file that never ends, so that only a limit can stop the reading. */
function* endless(head, body) {
  yield bytesOf(head);
  const chunk = bytesOf(body.repeat(Math.ceil(65_536 / body.length)));
  for (;;) yield chunk;
}

/** A workbook whose index says that its sheet unpacks to 257 MB, as a sheet of this packed size could. */
function hugeWorkbook() {
  const random = createRandom(1);
  const bytes = Buffer.from(workbook({ A: Array.from({ length: 40_000 }, () => [random()]) }));
  bytes.writeUInt32LE(257 * 2 ** 20, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const minutes = Array.from(
  { length: 50 },
  (_, minute) => `${minute === 7 ? 9020 : 2020}-01-01 00:${10 + minute},1`,
);

test.each([
  ["rows", () => endless("y\n", "1\n"), /10,000,000 rows/],
  ["rows in one JSON object", () => endless('{"y":[', "1,"), /10,000,000 rows/],
  ["columns", () => "1,".repeat(20_001), /20,000 columns/],
  ["a cell", () => `id,y\n${"x".repeat(40_000)},1`, /row 2, column 1 has more than 32,767 characters/],
  ["a line", () => endless("y\n1\n", "x"), /4,000,000 characters/],
  ["a long third row", () => endless("a,y\n1,2\n", "x"), /Row 3 has more/],
  ["an open quote", () => endless('a,y\n1,2\n3,4\n5,6\n"', "x,1\n"), /Row 5 .* closing quote/],
  [
    "keys in JSON",
    () => JSON.stringify([Object.fromEntries(Array.from({ length: 20_001 }, (_, key) => [key, 1]))]),
    /20,000 columns/,
  ],
  ["a workbook's unpacked size", hugeWorkbook, /when unpacked/],
  [
    "a far cell",
    () => workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /20,000,000 cells/,
  ],
  ["inserted minutes", () => minutes.join("\n"), /"9020-01-01 00:17" \(row 8.*limit of 15000/],
  ["inserted steps", () => "ds,y\n1,1\n2,1\n99999999,1", /"99999999" \(row 4/],
])("%s", async (_, file, message) => {
  await expect(read(file())).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
    message: expect.stringMatching(message),
  });
});

test("aggregation does not build the rows up to a mistyped year either", async () => {
  await expect(read(minutes.join("\n"), { every: "day" })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test("the rows of a long file are counted before they are read", async () => {
  // Reading would stop at the broken quote, long before the limit.
  const file = `y\n${"1\n".repeat(2_500_000)}"1"x\n${"1\n".repeat(7_500_000)}`;
  await expect(read(file)).rejects.toThrow(/10,000,000 rows/);
});

test("the count leaves out line ends within quotes, wherever the chunks end", async () => {
  const text = 'a,"b\n""c""\n"\n1,2\n"\n",3';
  for (let cut = 0; cut <= text.length; cut++) {
    const counts: number[] = [];
    async function* halves() {
      yield* [text.slice(0, cut), text.slice(cut)];
    }
    await countRows(halves(), (rows) => counts.push(rows));
    expect(counts.at(-1)).toBe(3);
  }
});
