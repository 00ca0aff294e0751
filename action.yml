name: Counterweight
description: Tells a reviewer what a TypeScript, JavaScript, Python, Go or Rust change can break, and whether the design got worse.
branding:
  icon: sliders
  color: gray-dark

inputs:
  github-token:
    description: The token that fetches commits and writes the comment.
    default: ${{ github.token }}
  fail-on:
    description: 'The lowest severity that fails the step: `error`, `warning` or `never`.'
    default: error
  min-balance:
    description: "A new or worsened coupling that scores under this, from 1 to 10, is a regression. Default: the config's, else 5."
  depth:
    description: "How many steps of callers to follow. Default: the config's, else 3."
  comment:
    description: 'When to add a comment: `always`, `on-findings` or `never`.'
    default: always
  comment-key:
    description: 'Names the comment, so that several can stand side by side. Default: the folder analysed.'
  config:
    description: "The config file's path from the repository root, read from the base commit. Default: `.counterweight.yml`, `.yaml` or `.json`."
  working-directory:
    description: Where the checkout is, from the workspace. A folder inside the repository confines the report to that folder.
    default: .
  base:
    description: "A branch, tag or commit. Head is compared with its merge base with this. Default: the event's."
  head:
    description: "The branch, tag or commit to analyse. Default: the event's."
  coverage:
    description: An LCOV file from a test run of head, relative to `working-directory`. It shows which changed lines no test ran.
  fallback-token:
    description: Leave unset. It stands in for a `github-token` that is empty, as a secret is in a run from a fork.
    default: ${{ github.token }}

outputs:
  verdict:
    description: '`pass`, `warn` or `fail`; `skipped` if the event has nothing to compare. A failed analysis gives `fail`.'
  risk:
    description: 'The level of the riskiest change: `low`, `medium`, `high` or `critical`.'
  breaking:
    description: '`true` if the change breaks a route, field, flag, variable or public name; else `false`. It fails no check.'
  balance-before:
    description: The mean balance, from 1 to 10, of the touched files at base. Empty if they have no couplings.
  balance-after:
    description: The same at head.
  balance-delta:
    description: After minus before. Empty if either is.
  affected-tests:
    description: A JSON array of the TypeScript and JavaScript test files that reach the change. Rely on it only if `run-all-tests` is `false`.
  test-targets:
    description: 'The same for every language, as a JSON object: files under `typescript` and `python`, packages under `go`, crates under `rust`.'
  closest-tests:
    description: 'A JSON array of at most five test files, best first: those to read or edit. It is no safe list to run.'
  run-all-tests:
    description: '`true` if a change cannot be traced, the list is too long for an output or there is no report; else `false`.'
  report-path:
    description: The file that holds the whole report as JSON.
  sarif-path:
    description: The file that holds the findings as SARIF.
  html-path:
    description: The file that holds the report as one self-contained page.
  comment-url:
    description: The address of the comment. Empty if this run left none.

runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
