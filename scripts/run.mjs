// Runs one of the workspace's tools, installing them first if need be.
import { install, run } from "./workspace.mjs";

const [tool, ...args] = process.argv.slice(2);
install();
run(tool, args);
