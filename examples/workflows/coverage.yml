# Tells which changed lines no test ran.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  counterweight:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # Coverage must have the line numbers of the head commit, and those of the test merge may differ.
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      # For Vitest: npx vitest run --coverage --coverage.reporter=lcov
      - run: npx jest --coverage --coverageReporters=lcovonly
      - uses: OWNER/counterweight@main
        # The comment is of most use when tests fail.
        if: ${{ !cancelled() }}
        with:
          coverage: coverage/lcov.info
