# The gate, the annotations and the job summary, which a fork's read-only token allows. forks.yml adds the comment.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on: pull_request

permissions:
  contents: read

jobs:
  counterweight:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/counterweight@main
        with:
          comment: never
