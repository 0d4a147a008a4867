// `npm run release` publishes, and tags, each package whose version the registry lacks.
import { readPackages } from "./packages.mjs";
import { build, run } from "./workspace.mjs";

const { GITHUB_REPOSITORY } = process.env;
if (GITHUB_REPOSITORY) requireRepository(`git+https://github.com/${GITHUB_REPOSITORY}.git`);
build("bundle", "types");
run("changeset", ["publish"]);

/**
 * The registry refuses the provenance of a package that names another repository, which would leave a release half made.
 * @param {string} url
 */
function requireRepository(url) {
  const wrong = readPackages().filter(
    ({ manifest }) => /** @type {{ url?: string } | undefined} */ (manifest.repository)?.url !== url,
  );
  if (wrong.length === 0) return;
  const folders = wrong.map(({ folder }) => `packages/${folder}`).join(", ");
  console.error(`Set repository.url to ${url} in ${folders}. CONTRIBUTING.md has the command.`);
  process.exit(1);
}
