// The script of a worker thread.
import type { MessagePort } from "node:worker_threads";
import { compute } from "./compute";

/** `port` is told of each fit of a search or a backtest. */
export default function computeHere({
  request,
  port,
}: {
  request: string;
  port?: MessagePort;
}): Promise<string> {
  return compute(request, { onFit: port && ((fits) => port.postMessage(fits)) });
}
