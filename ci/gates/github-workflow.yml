# Copy to .github/workflows/fonts.yml, and action.yml to .github/actions/gtfcheck/action.yml.
# Then set the repository variable GTFCHECK_SOURCE to gtfcheck's git URL, or write the URL below.
name: Fonts

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  gtfcheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
      - uses: ./.github/actions/gtfcheck
        with:
          source: ${{ vars.GTFCHECK_SOURCE }}
