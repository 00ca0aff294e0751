# Runs only the Python test files that reach the change.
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
      - uses: actions/setup-python@v6
      - run: pip install -e . pytest
      - name: Test
        shell: bash
        # Names go through the environment, since the shell would run one that was pasted into the script.
        env:
          TARGETS: ${{ steps.counterweight.outputs.test-targets }}
          RUN_ALL: ${{ steps.counterweight.outputs.run-all-tests }}
        run: |
          if [ "$RUN_ALL" != false ]; then
            pytest
          else
            # pytest exits with 5 if the files hold no test that it would run, as when a marker leaves all out.
            jq -j '"./" + .python[] + "\u0000"' <<< "$TARGETS" | xargs -0r sh -c 'pytest "$@" || [ $? = 5 ]' sh
          fi
