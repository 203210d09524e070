version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, gocyclo, misspell, nilerr, revive, unconvert, unparam, usestdlibvars]
  settings:
    gocyclo:
      min-complexity: 15
    misspell:
      ignore-rules: [programme]
  exclusions:
    presets: []
    rules:
      # Guessing a layout invites tangles, so the readers are held to a limit.
      - linters: [gocyclo]
        path-except: ^internal/input/
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/monge/monge]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
