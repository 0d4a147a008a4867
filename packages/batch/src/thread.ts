// The script of a worker thread.
export { compute as default } from "./compute";
