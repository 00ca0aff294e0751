# Runs only the Go packages whose tests reach the change.
# Replace OWNER with the account that hosts Counterweight.
name: Affected tests
on: pull_request

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # The list is made for the head commit. The test merge may have gained or lost tests.
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: OWNER/counterweight@main
        id: counterweight
        # If the analysis fails, every test runs.
        continue-on-error: true
        with:
          comment: never
          fail-on: never
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Test
        shell: bash
        # Names go through the environment, since the shell would run one that was pasted into the script.
        env:
          TARGETS: ${{ steps.counterweight.outputs.test-targets }}
          RUN_ALL: ${{ steps.counterweight.outputs.run-all-tests }}
        run: |
          if [ "$RUN_ALL" != false ]; then
            go test ./...
          else
            # Like ./..., this skips packages that belong to another module or whose tests need a build tag.
            jq -j '.go[] + "\u0000"' <<< "$TARGETS" |
              xargs -0r go list -e -f '{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}}{{end}}' |
              xargs -r go test
          fi
