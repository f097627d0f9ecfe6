#!/usr/bin/env bash
# Installs what is missing, saying what it installs, and does nothing when all is in place.
#
#   setup.sh page       what building the page needs: Rust for wasm32, Trunk, wasm-bindgen, the npm packages
#   setup.sh tests      that, and what the tests need: clippy, rustfmt, yew-fmt, Chromium, pdflatex
#   setup.sh browsers   that of the page, and Firefox and WebKit
#
# It has to run on a Mac, with bash 3.2 and BSD tools. Only what follows a test for apt-get may use GNU's.
# Tools go to $KEYEQ_TOOLS, outside the checkout, so that a new clone reuses them. The Makefile puts its bin/ on PATH.
set -euo pipefail
cd "$(dirname "$0")/.."

tools=${KEYEQ_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/keyeq}
target=wasm32-unknown-unknown
trunk_version=0.21.14
yew_fmt_version=0.6.3
bindgen_version=$(sed -n 's/^wasm-bindgen = .*"=\([0-9.]*\)".*/\1/p' Cargo.toml)
mkdir -p "$tools/bin"
export PATH=$tools/bin:$PATH

say() { printf 'setup: %s\n' "$*" >&2; }
give_up() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# apt_install WHAT PACKAGE...
apt_install() {
  have apt-get || give_up "please install $1, then try again"
  shift
  say "installing the Debian packages $*"
  [ -n "${apt_is_current:-}" ] || as_root apt-get update -qq
  apt_is_current=1
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_library() {
  have rustc && compgen -G "$(rustc --print target-libdir --target $target)/libstd-*.rlib" >/dev/null
}

# For machines that reach the package registries and nothing else: Debian's Rust comes with the source of its standard
# library, which it can compile for wasm32.
build_wasm_library() {
  apt_install Rust rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$tools/bin/$tool"
  done
  hash -r
  has_wasm_library && return

  local llvm linker_folder library_folder workshop
  llvm=$(rustc -vV | awk -F'[ .]' '/^LLVM/ { print $3 }')
  apt_install lld "lld-$llvm"
  linker_folder=$(rustc --print target-libdir)/../bin
  as_root mkdir -p "$linker_folder"
  as_root ln -sf "/usr/bin/lld-$llvm" "$linker_folder/rust-lld"

  library_folder=$(rustc --print target-libdir --target $target)
  say "compiling Rust's standard library for wasm32 into $library_folder"
  workshop=$(mktemp -d)
  cargo new --quiet --lib --vcs none "$workshop/empty"
  (cd "$workshop/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
    cargo build --quiet --release --target $target --target-dir built -Zbuild-std=std,panic_abort,proc_macro,test)
  as_root mkdir -p "$library_folder"
  as_root find "$workshop/empty/built/$target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty*' -exec cp -t "$library_folder" {} +
  rm -r "$workshop"
}

rust_for_wasm() {
  has_wasm_library && return
  if ! have apt-get; then
    have rustup || give_up "please install Rust with rustup (https://rustup.rs), which can add the $target target"
    say "asking rustup for the $target target"
    rustup target add $target || give_up "please run: rustup target add $target"
    return
  fi
  if have rustup; then
    say "asking rustup for the $target target"
    timeout 120 rustup target add $target && has_wasm_library && return
    say "rustup could not add it; taking Debian's Rust instead"
  fi
  build_wasm_library
}

# cargo_tool COMMAND CRATE VERSION [FLAGS]. Unoptimised, since these tools take longer to compile than ever to run.
cargo_tool() {
  [ "$($1 --version 2>/dev/null)" = "$1 $3" ] && return
  say "installing $2 $3 into $tools, which takes some minutes"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$tools" "$2@$3" "${@:4}"
}

npm_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  have npm || give_up "please install Node.js 20 or later, with npm, then try again"
  say "installing the npm packages of package-lock.json"
  npm ci --no-audit --no-fund
}

has_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    [ -d "/Applications/Google Chrome.app" ]
}

test_tools() {
  if ! cargo clippy --version &>/dev/null || ! cargo fmt --version &>/dev/null; then
    say "asking rustup for clippy and rustfmt"
    rustup component add clippy rustfmt
  fi
  cargo_tool yew-fmt yew-fmt $yew_fmt_version --bin yew-fmt
  has_chromium || apt_install "Chromium or Chrome" chromium
  if ! have pdflatex || ! kpsewhich beamer.cls >/dev/null || ! kpsewhich tikz.sty >/dev/null; then
    apt_install "pdflatex with Beamer and TikZ" texlive-latex-recommended texlive-pictures
  fi
}

other_browsers() {
  have firefox-esr || have firefox || apt_install Firefox firefox-esr
  have WebKitWebDriver || apt_install "WebKitGTK with its WebDriver" webkit2gtk-driver
  { have xvfb-run && have xauth; } || apt_install Xvfb xvfb xauth
}

rust_for_wasm
cargo_tool trunk trunk $trunk_version --locked
cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version" --bin wasm-bindgen
npm_packages
cargo fetch --quiet --locked
case ${1:-page} in
  tests) test_tools ;;
  browsers) other_browsers ;;
esac
