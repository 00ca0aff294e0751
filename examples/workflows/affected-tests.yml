# Runs only the tests that reach the change.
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
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - name: Test
        shell: bash
        # File names go through the environment, since the shell would run one that was pasted into the script.
        env:
          TESTS: ${{ steps.counterweight.outputs.affected-tests }}
          RUN_ALL: ${{ steps.counterweight.outputs.run-all-tests }}
        run: |
          if [ "$RUN_ALL" != false ]; then
            npx jest
          elif [ "$TESTS" = '[]' ]; then
            echo 'No test reaches this change.'
          else
            # The leading ./ keeps a name from being read as an option. For Vitest, end with: npx vitest run
            node -e 'for (const file of JSON.parse(process.env.TESTS)) process.stdout.write("./" + file + "\0")' |
              xargs -0 npx jest --passWithNoTests --runTestsByPath
          fi
