# Hooks for the pre-commit framework. They always run, since it never names a deleted file.
- id: gtfcheck
  name: gtfcheck
  description: Check GTF, Psion FON and SFD fonts, with a gtfcheck that is built on first use
  entry: ci/gates/pre-commit-build.sh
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
