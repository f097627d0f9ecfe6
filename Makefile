# scripts/setup.sh installs its tools here, outside the checkout.
export KEYEQ_TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/keyeq
export PATH := $(KEYEQ_TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)
SHELL := /usr/bin/env bash

PORT ?= 8080
TRUNK_FLAGS := --release --offline --skip-version-check

.PHONY: serve build test lint bench
.NOTPARALLEL:

serve:
	scripts/setup.sh page
	trunk serve $(TRUNK_FLAGS) --port $(PORT)

build:
	scripts/setup.sh page
	trunk build $(TRUNK_FLAGS)

test: lint build
	cargo test --locked
	node --test tests/setup/setup.test.js
	playwright test

lint:
	scripts/setup.sh tests
	cargo fmt --check
	rustfmt --check --edition 2024 fuzz/readers.rs
	cargo clippy --locked --all-targets --all-features -- -D warnings
	cargo clippy --locked --target wasm32-unknown-unknown --no-default-features --features app -- -D warnings
	eslint
	tsc

# docs/performance.md says what these measure.
bench: build
	cargo bench --bench decoding
	node benches/page.js
