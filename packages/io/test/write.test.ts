import { Forecast } from "@pathcast/core";
import { expect, test } from "vitest";
import { createForecastWriter, formatCsv, summarizeForecast } from "../src/index";
import { read } from "./support";

async function written(file, format?, paths = [1, 2, 3, 1 / 3, 1 / 3, 1 / 3]) {
  const dataset = await read(file);
  const writer = createForecastWriter({ labels: dataset.labels, quantiles: [0.5], format });
  const forecast = new Forecast({ paths, horizon: 2 });
  const parts = Array.from({ length: dataset.size }, (_, index) =>
    writer.rows(summarizeForecast(dataset.get(index), forecast, [0.5])),
  );
  return writer.head + parts.join(writer.separator) + writer.tail;
}

test("CSV has the input's id and time columns, and continues whole numbers", async () => {
  expect(await written('Shop,t,y\n007,10,1\n007,20,2\n"=a,b",10,3\n"=a,b",20,3')).toBe(
    `Shop,t,mean,q0.5\n007,30,2,2\n007,40,0.3333333333,0.3333333333\n"'=a,b",30,2,2\n"'=a,b",40,0.3333333333,0.3333333333\n`,
  );
});

test("JSON has a record for each row, and ids as typed", async () => {
  const records = JSON.parse(await written("month,=a,b\n2024-01-31,1,2\n2024-02-29,3,4", "json"));
  expect([records.length, records[0]]).toEqual([
    4,
    { series: "=a", month: "2024-03-31", mean: 2, "q0.5": 2 },
  ]);
});

test("a high level keeps its changes, and a tiny one its digits", async () => {
  expect(await written("5\n6", "csv", [1e12 + 0.25, 1.2345678e-12])).toBe(
    "step,mean,q0.5\n3,1000000000000.25,1000000000000.25\n4,1.2345678e-12,1.2345678e-12\n",
  );
});

test.each(["=1+1", "+A1", "-A1", "@SUM(A1)", "\tx", " =1", "=a\nb", "-1+1"])("%j stays text", (text) => {
  expect(formatCsv([[text]])).toBe(`"'${text}"\n`);
});

test("numbers stay numbers, and missing cells are empty", () => {
  expect(formatCsv([[-1.5, "-7", Number.NaN, null, 'a"b']])).toBe('-1.5,-7,,,"a""b"\n');
});
