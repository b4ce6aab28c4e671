version: "2"
linters:
  default: standard
  enable: [errorlint, exhaustive, unconvert, unparam, wastedassign]
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    errcheck:
      # Closing what was only read, and removing a leftover, have nothing to report.
      exclude-functions:
        - (*os.File).Close
        - (*github.com/gofrs/flock.Flock).Close
        - os.Remove
        - os.RemoveAll
    staticcheck:
      # Sentences are written with markup's few short names in nearly every line.
      dot-import-whitelist: [pivotlab/internal/markup]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
