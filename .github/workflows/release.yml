name: Release

on:
  push:
    branches: [main]

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm trades this for the right to publish once, so no token is stored.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # Trusted publishing needs npm 11.5.1 or later, which comes with this Node.
          node-version: 24
      # The action loads Changesets from the workspace, so the tools must be installed first.
      - run: npm run build
      # With changesets pending it opens a pull request of new versions. Once that is merged, it publishes.
      - uses: changesets/action@v1
        with:
          version: npm run version-packages
          publish: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          # Fails a release that cannot have provenance, which npm would otherwise leave out in silence.
          NPM_CONFIG_PROVENANCE: true
