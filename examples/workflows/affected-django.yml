# Runs only the Django test modules that reach the change.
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
      - run: pip install -r requirements.txt
      - name: Test
        shell: bash
        # Names go through the environment, since the shell would run one that was pasted into the script.
        env:
          TARGETS: ${{ steps.counterweight.outputs.test-targets }}
          RUN_ALL: ${{ steps.counterweight.outputs.run-all-tests }}
          # The folder that holds manage.py, with a closing slash. It is empty for the root.
          PROJECT: ''
        run: |
          cd "./$PROJECT"
          if [ "$RUN_ALL" != false ]; then
            python manage.py test
          else
            # Django takes a module by its dotted name, and refuses the path of a file.
            jq -j --arg project "$PROJECT" '.python[] | select(startswith($project) and endswith(".py"))
              | ltrimstr($project) | rtrimstr(".py") | rtrimstr("/__init__") | gsub("/"; ".") + "\u0000"' <<< "$TARGETS" |
              xargs -0r python manage.py test --
          fi
