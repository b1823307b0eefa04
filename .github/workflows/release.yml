# A tag such as v0.3.0 makes a release, with the page, the npm package and the .deb attached.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 150
    steps:
      # These three steps are as in ci.yml, which gives their reasons.
      - name: Install git
        run: |
          apt-get update
          apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Trust the workspace
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check that the tag is the project's version
        run: grep -F "project(kindred VERSION ${GITHUB_REF_NAME#v} " CMakeLists.txt
      # No cache is used, so a release has the newest fixes of Debian's libraries.
      - run: .ci/run
      - run: scripts/package
      - name: Gather the files
        run: |
          mkdir build-release
          cp build-web/kindred.html build-web/kindred-*.tgz build-package/kindred_*.deb build-release
          cd build-release
          sha256sum kindred* >SHA256SUMS
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: build-release
          if-no-files-found: error

  # Only this job may write to the repository, and it runs none of the project's code.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./*
