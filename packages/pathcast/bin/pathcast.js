#!/usr/bin/env node
import { createRequire } from "node:module";
import { runCommand } from "@pathcast/cli";

const { version } = createRequire(import.meta.url)("../package.json");
process.exitCode = await runCommand(process.argv.slice(2), { version });
