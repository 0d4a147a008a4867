import { forecast, impact } from "@pathcast/table";
import { expect, test } from "vitest";
import { pathcast, records, scratch } from "./support";

const day = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10);
const ROWS = ["north", "south", "007"].flatMap((shop, at) =>
  Array.from({ length: 77 }, (_, index) => {
    const price = 9 + ((index * index + at) % 3);
    const weather = (index ** 3 % 17) * 5;
    const sales =
      500 + 100 * at - 20 * price + weather + ((index * (at + 5)) % 11) + (index === 30 ? 200 : 0);
    return { shop, date: day(index), price, sales: index < 70 ? sales : null };
  }),
);
const CSV = `shop,date,price,sales\n${ROWS.map((row) => Object.values(row).join(",")).join("\n")}\n`;
const FEW = { samples: 64, quantiles: [0.1, 0.5, 0.9] };
const EVENTS = [
  { name: "Fair", from: day(30) },
  { name: "Fair", from: day(71) },
  { name: "TV", from: day(72), to: day(73), effect: "+12.5%", where: { shop: "007" } },
  { name: "Order", from: day(74), effect: 40 },
  { name: "Sold out", from: day(50), ignore: true, where: { shop: "north" } },
  { name: "Deal", from: day(75), to: day(76), total: 2000, where: { shop: "south" } },
];
const EVENTS_CSV = `name,from,to,effect,total,ignore,shop\n${EVENTS.map(
  ({ name, from, to, effect, total, ignore, where }) =>
    [name, from, to, effect, total, ignore, where?.shop].join(","),
).join("\n")}`;

function expectRows({ status, stdout, stderr }, rows) {
  expect(status, stderr).toBe(0);
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 5) : cell);
  const expected = rows.map((row) => Object.entries(row).map(([name, cell]) => [name, near(cell)]));
  const written = records(stdout).map((row) =>
    Object.entries(row).map(([name, cell], column) => [name, column < 2 ? cell : Number(cell)]),
  );
  expect(written).toEqual(expected);
}

test.each([{}, { groups: "shop" }])(
  "--what-if and --events give the library's rows with %o, also once saved",
  async (together) => {
    const { write, path } = scratch();
    const asked = ["--what-if", "price=+10%", "--samples", "64"];
    const fitting = [
      write("in.csv", CSV),
      "--events",
      write("events.csv", EVENTS_CSV),
      ...(together.groups ? ["--groups", "shop"] : []),
    ];
    const rows = forecast(ROWS, { ...FEW, ...together, events: EVENTS })
      .whatIf({ price: "+10%" })
      .rows();
    expectRows(await pathcast(["forecast", ...fitting, ...asked, "--save-models", path("m.jsonl")]), rows);
    expectRows(await pathcast(["forecast", "--load-models", path("m.jsonl"), ...asked]), rows);
  },
);

test("impact gives the library's rows and notes, and a report", async () => {
  const { write, path, read } = scratch();
  const result = impact(ROWS, {
    from: day(60),
    controls: ["south", "007"],
    model: "threedx",
    totals: "week",
  });
  const flags = ["--from", day(60), "--controls", "south,007", "--model", "threedx", "--totals", "week"];
  const run = await pathcast(["impact", write("in.csv", CSV), ...flags, "--report", path("impact.html")]);
  expectRows(run, result.rows());
  for (const note of result.notes.filter((note) => note.startsWith('"north"')))
    expect(run.stderr).toContain(note);
  expect(read("impact.html")).toMatch(
    /same method finds.*<svg.*Expected otherwise.*The difference, added up/s,
  );
});

test.each([
  [["--what-if", "price"], "", /columns with their changes/],
  [["--what-if", "cost=1"], "", /"cost" is not a regressor/],
  [["--what-if", "price=1,5"], "", /what-if for "price" must be a number/],
  [["--events", "-"], "name,date\nFair,2024-01-05", /--events stdin: .* needs the columns "name" and "from"/],
  [["--events", "-"], "name,from,efect\nFair,2024-01-05,3", /"efect", which is not an id column/],
  [["--events", "-"], "name,from,effect\nFair,2024-01-05,lots", /"effect" of the event "Fair" .*"lots"/],
  [["--events", "-"], "name,from,ignore\nFair,2024-01-05,maybe", /"ignore" in row 2/],
  [["--events", "-"], "name,from\nFair,2014-01-05", /outside the series/],
])("forecast refuses %j %j", async (flags, stdin, message) => {
  const { status, stdout, stderr } = await pathcast(["forecast", scratch().write("in.csv", CSV), ...flags], {
    stdin,
  });
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, ""]);
});
