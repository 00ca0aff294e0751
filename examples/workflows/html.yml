# Attaches the report to the run as a page to explore.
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
      - uses: OWNER/counterweight@main
        id: counterweight
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.counterweight.outputs.html-path }}
        with:
          name: counterweight
          path: ${{ steps.counterweight.outputs.html-path }}
