name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # .ci/run installs Debian's browsers, so it runs on Debian 12. --init reaps the browsers' child processes.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - name: Keep the pictures of failed tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures
          path: |
            test/**/__failures__
            examples/**/__failures__
          if-no-files-found: ignore
