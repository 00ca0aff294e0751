# Comments on every pull request, those from forks too, after forks-gate.yml has run. It must be on the default branch.
# This job can write, so add no step that checks out or runs the pull request's code.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight comment
on:
  workflow_run:
    workflows: [Counterweight]
    types: [completed]

permissions:
  contents: read
  pull-requests: write

jobs:
  comment:
    runs-on: ubuntu-latest
    steps:
      # Give this step the inputs of the gate's step, so that the two agree.
      - uses: OWNER/counterweight@main
        # This run belongs to the default branch, which a pull request's verdict should not turn red.
        continue-on-error: true
