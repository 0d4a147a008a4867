// A new Vite app with no configuration, which forecasts on its page, in a worker of its own and through forecastAsync.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, type Open, serve } from "../../config/browser";
import { devDependencies } from "../package.json";
import type { Folder } from "../support/folder";
import { newProject, packTarballs } from "../support/project";

/** Without 'wasm-unsafe-eval', a policy that names script sources forbids WebAssembly. */
const NO_WEBASSEMBLY = { "content-security-policy": "script-src 'self'" };

describeInBrowser("a new Vite app", (open) => {
  let app: Folder;
  let medians: number[];
  let groups: { medians: number[]; notes: string[] };

  beforeAll(async () => {
    app = await newProject(...Object.values(await packTarballs()), `vite@${devDependencies.vite}`);
    app.copy("checks/consumers/vite-app", ".");
    await app.run("npm", ["pkg", "set", "type=module"]);
    await app.run("npx", ["--no", "vite", "build"]);
    const inNode = async (name: string) =>
      JSON.parse(
        await app.run("node", [
          "--eval",
          `import("./forecast.js").then((app) => console.log(app.${name}()))`,
        ]),
      );
    medians = (await inNode("describeForecasts")).medians;
    groups = await inNode("describeGroups");
  });

  function asInNode(kernel: string) {
    const near = (values: number[]) => values.map((value) => expect.closeTo(value, 6));
    const models = { kernel, medians: near(medians) };
    const grouped = { ...groups, medians: near(groups.medians) };
    return { page: models, worker: models, groups: [grouped, grouped], problems: [] };
  }

  test.each([
    { where: "built", headers: {}, kernel: "simd" },
    { where: "built, where WebAssembly is forbidden", headers: NO_WEBASSEMBLY, kernel: "plain" },
  ])("$where, it agrees with Node", async ({ headers, kernel }) => {
    const site = await serve(join(app.path, "dist"), headers);
    onTestFinished(() => site.close());
    expect(await visit(open, site.url)).toEqual(asInNode(kernel));
  });

  test("under the development server, it agrees with Node", async () => {
    const entry = pathToFileURL(join(app.path, "node_modules", "vite", "dist", "node", "index.js"));
    const vite: typeof import("vite") = await import(entry.href);
    const server = await vite.createServer({
      root: app.path,
      logLevel: "error",
      server: { host: "127.0.0.1" },
    });
    onTestFinished(() => server.close());
    const url = (await server.listen()).resolvedUrls?.local[0] ?? "";
    expect(await visit(open, url)).toEqual(asInNode("simd"));
  });
});

async function visit(open: Open, url: string) {
  const { page, problems } = await open(url);
  const read = async (id: string) => JSON.parse(await page.locator(`#${id}:not(:empty)`).innerText());
  await page.locator("svg path").first().waitFor({ state: "attached" });
  return { page: await read("page"), worker: await read("worker"), groups: await read("async"), problems };
}
