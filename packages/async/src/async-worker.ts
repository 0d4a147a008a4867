// The script of a thread. It says once that it has loaded, and then answers each piece that it is posted.
import { doPiece, type Piece } from "@pathcast/table/kit";
import { type NodePort, nodeModule } from "./node-modules";

const nodePort = nodeModule("node:worker_threads")?.parentPort;
const port: Pick<NodePort, "postMessage"> = nodePort ?? globalThis;
const answer = (piece: unknown) => port.postMessage(doPiece(piece as Piece));

if (nodePort) nodePort.on("message", answer);
else globalThis.onmessage = ({ data }) => answer(data);
port.postMessage("loaded");
