# A required check must also report in the merge queue. There it gates, and posts no comment.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on: [pull_request, merge_group]

permissions:
  contents: read
  pull-requests: write

jobs:
  counterweight:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/counterweight@main
