# Runs only the crates whose tests reach the change.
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
      - name: Test
        shell: bash
        # Names go through the environment, since the shell would run one that was pasted into the script.
        env:
          TARGETS: ${{ steps.counterweight.outputs.test-targets }}
          RUN_ALL: ${{ steps.counterweight.outputs.run-all-tests }}
        run: |
          if [ "$RUN_ALL" != false ]; then
            cargo test --workspace
          else
            # Like --workspace, this skips crates that are no members. An id tells a member from a dependency of its name.
            cargo metadata --no-deps --format-version 1 |
              jq -j --argjson targets "$TARGETS" '.packages[] | select(.name | IN($targets.rust[])) | "--package=" + .id + "\u0000"' |
              xargs -0r cargo test
          fi
