// Each model's tarball, with nothing but its declared dependencies.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readManifest, readPackages, writeManifest } from "../../scripts/packages.mjs";
import { isModel } from "../support/layers";
import { compileAndRun, newProject, packTarballs, tarballsFor } from "../support/project";

let tarballs: Record<string, string>;
beforeAll(async () => {
  tarballs = await packTarballs();
});

test.concurrent.for(readPackages().filter(isModel))("$folder forecasts by itself", async (model) => {
  const { name } = model.manifest;
  const title = model.folder.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
  const project = await newProject(...tarballsFor(name, tarballs));
  const installed = Object.keys(JSON.parse(project.read("package-lock.json")).packages).filter(Boolean);
  const others = installed.filter((path) => !/\/(@pathcast\/(core|loss)|seedrandom)$/.test(path));
  expect(others).toEqual([`node_modules/${name}`]);

  const printed = await compileAndRun(
    project,
    `import { fit${title}, load${title}, type ${title}Model, type ${title}Options } from "${name}";
    const options: ${title}Options = { period: 4 };
    const model: ${title}Model = fit${title}(Array.from({ length: 40 }, (_, row) => 10 + (row % 4)), options);
    const loaded = load${title}(JSON.parse(JSON.stringify(model)));
    console.log(loaded.predict({ horizon: 4 }).median().map(Math.round).join());
    // @ts-expect-error The types are real, not \`any\`.
    export const misspelt: ${title}Options = { perod: 4 };`,
  );
  expect(printed).toEqual({ import: "10,11,12,13\n", require: "10,11,12,13\n" });
});

test.concurrent("models built on different minor versions of core work together", async () => {
  const project = await newProject(...tarballsFor("@pathcast/auto", tarballs));
  const scope = join(project.path, "node_modules", "@pathcast");
  const newerCore = join(scope, "knn", "node_modules", "@pathcast", "core");
  cpSync(join(scope, "core"), newerCore, { recursive: true });
  const manifest = readManifest(newerCore);
  const [major, minor] = manifest.version.split(".").map(Number);
  writeManifest(newerCore, { ...manifest, version: `${major}.${minor + 1}.0` });

  const printed = await compileAndRun(
    project,
    `import { fitEnsemble, loadModel } from "@pathcast/auto";
    import { Forecast, type Model, PathcastError } from "@pathcast/core";
    import { fitKnn } from "@pathcast/knn";
    import { crps } from "@pathcast/loss";
    import { fitTulip } from "@pathcast/tulip";
    import { gridSearch } from "@pathcast/tuning";
    const sales = Array.from({ length: 60 }, (_, row) => 10 + (row % 4) + (row % 7));
    const model: Model = fitKnn(sales);
    const forecast = model.predict({ horizon: 2 });
    const ensemble = loadModel(fitEnsemble(sales, { members: [fitKnn, fitTulip] }).toJSON());
    const search = gridSearch(fitKnn, sales, { grid: { k: [1, 3] }, horizon: 4, selectionMetric: "crps" });
    let refusal: unknown;
    try {
      fitKnn([]);
    } catch (error) {
      refusal = error;
    }
    console.log([
      forecast.constructor !== Forecast && forecast instanceof Forecast,
      refusal instanceof PathcastError && refusal.constructor !== PathcastError,
      crps([12, 13], forecast) > 0,
      ensemble.predict({ horizon: 2 }).mean().every(Number.isFinite),
      search.candidates.every(({ score }) => score > 0),
    ].join());`,
  );
  expect(printed).toEqual({ import: "true,true,true,true,true\n", require: "true,true,true,true,true\n" });
});
