# "gtfcheck init --github" puts this in .github/workflows/, and its action in .github/actions/gtfcheck/.
# Set the repository variable GTFCHECK_SOURCE to gtfcheck's git URL, or write the URL below.
name: Fonts

on:
  push:
  pull_request:

permissions:
  contents: read
  security-events: write # for the upload
  actions: read # for the upload, in a private repository

jobs:
  gtfcheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          lfs: true
      - uses: ./.github/actions/gtfcheck
        with:
          source: ${{ vars.GTFCHECK_SOURCE }}
          base: ${{ github.base_ref }} # in a pull request, fails if glyphs, kerns or rules are lost
          format: "false" # with "true", fails if "gtfcheck format" would change a font
          sarif: reports/gtfcheck.sarif
      # Without always(), a font's faults would skip the step that reports them.
      # Remove the step if the repository has no code scanning.
      - uses: github/codeql-action/upload-sarif@v4
        if: always()
        with:
          sarif_file: reports/gtfcheck.sarif
          category: gtfcheck
