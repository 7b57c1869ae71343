# Tests the site and publishes it. In the repository's settings, set Pages to deploy from GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v5
        with:
          path: ~/.cache/peelcut
          key: tools-${{ hashFiles('scripts/setup.sh', 'Cargo.lock') }}
          restore-keys: tools-
      # This leaves the site that it has tested in site/.
      - run: scripts/test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
