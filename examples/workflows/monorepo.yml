# One check and one comment for each part of a monorepo. A part whose source is untouched gets no comment.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  counterweight:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: web, folder: apps/web, fail-on: error }
          - { name: billing, folder: packages/billing, fail-on: warning }
    steps:
      - uses: OWNER/counterweight@main
        with:
          working-directory: ${{ matrix.folder }}
          comment-key: ${{ matrix.name }}
          fail-on: ${{ matrix.fail-on }}
