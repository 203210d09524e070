# Run this with .ci/release.
version: 2
project_name: monge

before:
  hooks:
    - go run ./internal/site/notices -o NOTICES.txt . linux/amd64 darwin/arm64 windows/amd64

builds:
  - env: [CGO_ENABLED=0]
    targets: [linux_amd64, linux_arm64, darwin_amd64, darwin_arm64, windows_amd64]
    flags: [-trimpath]
    ldflags: [-s -w]

archives:
  - wrap_in_directory: true
    files: [README.md, NOTICES.txt, docs, examples/data, examples/solver.*, examples/mark.py]
    format_overrides:
      - goos: windows
        formats: [zip]

checksum:
  name_template: checksums.txt

snapshot:
  version_template: "{{ .Env.VERSION }}"
