ADDR ?= 127.0.0.1:8080
# Where the site will be hosted. The one-file copy and the command's reports link to there.
ADDRESS ?=
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
LINT_VERSION := v2.15.0
LINT := bin/golangci-lint-$(LINT_VERSION)
WASM := GOOS=js GOARCH=wasm
WASM_PACKAGES := ./app/... ./wasm/...

.PHONY: run site release command test lint bench docs tools

run: site
	bin/daydoi serve dist --addr $(ADDR)

site: command
	bin/daydoi site dist --address "$(ADDRESS)"

release:
	go run ./cmd/internal/release -version "$(VERSION)" -address "$(ADDRESS)" release

command:
	go build -o bin/daydoi ./cmd/daydoi

test: lint tools
	go test -count=1 -timeout 60m ./...

lint: $(LINT)
	go vet ./...
	$(WASM) go vet $(WASM_PACKAGES)
	$(LINT) run ./...
	$(WASM) $(LINT) run $(WASM_PACKAGES)

bench: tools
	status=0; go test -p 1 -run '^$$' -bench . -benchtime 0.3s ./calc/... || status=1; \
		go test -run '^$$' -bench . -benchtime 1x -timeout 90m -v ./web && exit $$status

docs:
	go run ./calc/internal/gendocs

tools:
	sh scripts/install-test-tools.sh

$(LINT):
	GOBIN="$(CURDIR)/bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@
