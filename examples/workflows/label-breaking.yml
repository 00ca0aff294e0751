# Comments and gates, and keeps the label "breaking" on a pull request for as long as it breaks a contract.
# Create that label in the repository first. Replace OWNER with the account that hosts Counterweight.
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
      - name: Label
        # It runs after a failed gate too. With no report the output is empty, and a fork's token may not label.
        if: >-
          !cancelled() && steps.counterweight.outputs.breaking != ''
          && github.event.pull_request.head.repo.full_name == github.repository
        env:
          GH_TOKEN: ${{ github.token }}
          PULL_REQUEST: ${{ github.event.pull_request.html_url }}
          BREAKING: ${{ steps.counterweight.outputs.breaking }}
        run: |
          if [ "$BREAKING" = true ]; then
            gh pr edit "$PULL_REQUEST" --add-label breaking
          else
            gh pr edit "$PULL_REQUEST" --remove-label breaking
          fi
