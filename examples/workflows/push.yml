# For teams that push to the trunk. The result is in the job summary and the annotations.
# Replace OWNER with the account that hosts Counterweight.
name: Counterweight
on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  counterweight:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/counterweight@main
