# The comment and the gate. No checkout step is needed.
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
