import { answerRequests, messageOf } from "./answer-requests";
import { datasetOf } from "./dataset";
import { groupingColumns } from "./groupings";
import type { ReadRequest, ReadResult, Table } from "./messages";

let latest: { key: number; table: Table } | undefined;

answerRequests(async (request: ReadRequest): Promise<ReadResult> => {
  const dataset = await datasetOf(request);
  if (latest?.key !== request.key) {
    const { columns, chosen, labels, notes } = dataset;
    const ids = Array.from({ length: dataset.size }, (_, position) => dataset.id(position));
    const groupings = await groupingColumns(dataset, request);
    latest = { key: request.key, table: { columns, chosen, labels, notes, ids, groupings } };
  }
  const { table } = latest;
  try {
    return { table, entry: dataset.get(request.index) };
  } catch (error) {
    return { table, fault: messageOf(error) };
  }
});
