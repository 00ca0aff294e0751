# Shows the findings in code scanning. A private repository needs GitHub Code Security turned on.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on: pull_request

permissions:
  contents: read
  pull-requests: write
  security-events: write
  actions: read # The upload needs this only in a private repository.

jobs:
  counterweight:
    runs-on: ubuntu-latest
    steps:
      # Findings have the line numbers of the head commit, so the upload must see and name that commit.
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: OWNER/counterweight@main
        id: counterweight
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && steps.counterweight.outputs.sarif-path }}
        with:
          sarif_file: ${{ steps.counterweight.outputs.sarif-path }}
          category: counterweight
          ref: refs/pull/${{ github.event.pull_request.number }}/head
          sha: ${{ github.event.pull_request.head.sha }}
