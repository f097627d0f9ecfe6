# scripts/setup.sh installs its tools here, outside the checkout.
export KEYEQ_TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/keyeq
export PATH := $(KEYEQ_TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)
SHELL := /usr/bin/env bash

PORT ?= 8080
TRUNK_FLAGS := --release --offline --skip-version-check
# rustfmt leaves html! alone. This setting keeps one element on a line.
YEW_FMT := yew-fmt --edition 2024 --config 'yew.use_small_heuristics="Default"' src/app/mod.rs

.PHONY: serve build test test-browsers lint format bench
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

# Short tests in Firefox and WebKit.
test-browsers: build
	scripts/setup.sh browsers
	xvfb-run --auto-servernum --server-args="-screen 0 1600x1200x24" playwright test --config tests/other_browsers

format:
	scripts/setup.sh tests
	cargo fmt
	$(YEW_FMT)

lint:
	scripts/setup.sh tests
	cargo fmt --check
	$(YEW_FMT) --check
	node scripts/check-columns.js
	rustfmt --check --edition 2024 fuzz/readers.rs
	cargo clippy --locked --all-targets --all-features -- -D warnings
	cargo clippy --locked --target wasm32-unknown-unknown --no-default-features --features app -- -D warnings
	eslint
	tsc

# docs/performance.md says what these measure.
bench: build
	cargo bench --bench decoding
	node benches/page.js
