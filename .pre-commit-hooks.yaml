# Hooks for the pre-commit framework. The checks always run, since it never names a deleted file.
- id: gtfcheck
  name: gtfcheck
  description: Check GTF, Psion FON and SFD fonts, with a gtfcheck that is built on first use
  entry: ci/gates/pre-commit-build.sh check
  language: script
  files: &fonts (?i)\.(gtf|fon|a?sfd)$|\.sfdir/
  always_run: true
  require_serial: true

- id: gtfcheck-system
  name: gtfcheck
  description: Check GTF, Psion FON and SFD fonts, with the gtfcheck on PATH
  entry: ci/gates/pre-commit.sh --framework
  language: script
  files: *fonts
  always_run: true
  require_serial: true

- id: gtfcheck-format
  name: gtfcheck format
  description: Take editor state out of SFD fonts, with a gtfcheck that is built on first use
  entry: ci/gates/pre-commit-build.sh format
  language: script
  files: &sources (?i)\.sfd$|\.sfdir/.*\.(glyph|bitmap|props)$
  require_serial: true

- id: gtfcheck-format-system
  name: gtfcheck format
  description: Take editor state out of SFD fonts, with the gtfcheck on PATH
  entry: gtfcheck format
  language: system
  files: *sources
  require_serial: true

- id: gtfcheck-python
  name: gtfcheck
  description: Check GTF, Psion FON and SFD fonts, with gtfcheck's Python package
  entry: gtfcheck-pre-commit --framework
  language: python
  files: *fonts
  always_run: true
  require_serial: true

- id: gtfcheck-format-python
  name: gtfcheck format
  description: Take editor state out of SFD fonts, with gtfcheck's Python package
  entry: gtfcheck format
  language: python
  files: *sources
  require_serial: true
