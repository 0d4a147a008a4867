// Compiles the current package's assembly/index.ts and embeds the bytes in src/kernel.generated.ts.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];

// Hex gzips smaller than base64, which hides the repeats in the bytes.
let hex = "";
const { error } = await asc.main(["assembly/index.ts", "--outFile", "kernel.wasm", ...FLAGS], {
  stderr: process.stderr,
  writeFile(name, contents) {
    if (name.endsWith(".wasm")) hex = Buffer.from(contents).toString("hex");
  },
});
if (error) {
  console.error(error.message);
  process.exit(1);
}
writeFileSync(
  "src/kernel.generated.ts",
  `// Generated from assembly/index.ts by the build.\nexport const KERNEL_HEX: string = "${hex}";\n`,
);
