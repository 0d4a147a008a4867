// Each setting that a message suggests, tried on the file that gave the message.
import { expect, test } from "vitest";
import { read, valuesOf } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");

/** All that reading says: its error, or its notes and warnings. */
const said = (file) =>
  read(file).then(
    (dataset) => [...dataset.notes, ...dataset.get(0).warnings].join(" "),
    (error) => error.message,
  );

test.each([
  [
    "date,n / 2024-01-01,1 / 2024-01-02,2 / 2024-01-02,2 / 2024-01-03,3",
    /`every.*`aggregate: "mean"`/,
    { every: "day", aggregate: "mean" },
    [1, 2, 3],
  ],
  ["ds,y / 1,1 / 2,2 / 2,2", /`aggregate: "mean"`/, { aggregate: "mean" }, [1, 2]],
  [
    "at,temp / 2024-01-01 00:03,4 / 2024-01-01 00:50,6 / 2024-01-01 01:07,7 / 2024-01-01 01:56,9",
    /`every: "hour"`/,
    { every: "hour", aggregate: "mean" },
    [5, 8],
  ],
  ["date,n / 1-Jan,4 / 2-Jan,6 / 3-Jan,5", /`time: "none"`/, { time: "none" }, [4, 6, 5]],
  [
    "date,n / 01/03/2024,4 / 01/02/2024,6 / 01/04/2024,5",
    /`dateOrder: "mdy"`/,
    { dateOrder: "mdy" },
    [6, 4, 5],
  ],
  ["t;n / 1;1.234 / 2;2.345", /`decimal: ","`/, { decimal: "," }, [1234, 2345]],
  ["t,n / 1,4 / 2,closed / 3,5", /`missing`/, { missing: "closed" }, [4, null, 5]],
  ["t,n / 1,4 / 2,-999.0 / 3,-5", /`missing: "-999"`/, { missing: "-999" }, [4, null, -5]],
  ["id,t,a,b / x,1,4,7 / x,2,5,9 / y,1,4,8 / y,2,6,8", /`value`/, { value: "b" }, [7, 9]],
  ["4,5 / 9,6 / 7,2", /`delimiter: ","`/, { delimiter: "," }, [4, 9, 7]],
  ["date,n / 2024-01-01,1 / 2024-01-02,2 / 2024-01-04,1", /`every: "day"`/, { every: "day" }, [1, 2, 0, 1]],
])("%s", async (file, advice, options, values) => {
  expect(await said(lines(file))).toMatch(advice);
  expect(await valuesOf(lines(file), options)).toEqual(values);
});

test.each([
  ["steps that repeat", "ds,y\n1,1\n2,2\n2,2", "`every"],
  [
    "a broken file with a byte-order mark",
    Uint8Array.of(0xef, 0xbb, 0xbf, 0x79, 0x0a, 0xff, 0x31),
    "`encoding",
  ],
])("%s get no setting that cannot help", async (_, file, setting) => {
  await expect(read(file)).rejects.toThrow(
    expect.objectContaining({ message: expect.not.stringContaining(setting) }),
  );
});
