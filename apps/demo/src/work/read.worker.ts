import { answerRequests, messageOf } from "./answer-requests";
import { datasetOf } from "./dataset";
import type { ReadRequest, ReadResult } from "./messages";

answerRequests(async (request: ReadRequest): Promise<ReadResult> => {
  const dataset = await datasetOf(request);
  const { columns, chosen, labels, notes } = dataset;
  const ids = Array.from({ length: dataset.size }, (_, position) => dataset.id(position));
  const table = { columns, chosen, labels, notes, ids };
  try {
    return { table, entry: dataset.get(request.index) };
  } catch (error) {
    return { table, fault: messageOf(error) };
  }
});
