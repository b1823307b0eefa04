# All checks are in .ci/run, so that they run the same way on any Debian 12 machine.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The tests kill child processes, which something must reap.
      options: --init
    timeout-minutes: 120
    steps:
      # Without git, the checkout is a plain download, and the lint and install checks need a clone.
      - name: Install git
        run: |
          apt-get update
          apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The workspace belongs to the runner's user, and git in the container runs as root.
      # Cloning from it, as scripts/check-install does, checks the .git folder by its own path.
      - name: Trust the workspace
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      # Debian 12's Node is 18, and the npm package is for 20.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/cache@v4
        with:
          path: ~/.cache/kindred-web
          key: web-${{ hashFiles('scripts/web/*') }}
      - run: .ci/run
