# shellcheck shell=bash
# Sourced by the other scripts: each need_ function installs what is missing and puts it on PATH.
# Tools live in the user's cache folder, so that a fresh clone reuses them.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/peelcut"
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
CHROMIUMS=(chromium chromium-browser google-chrome)
export PATH="$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH"

say() { printf 'peelcut: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Fails quietly where there is no apt or no right to use it, so that the caller can say what to do.
apt_install() {
  local as_root=()
  has apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    has sudo || return 1
    as_root=(sudo)
  fi
  say "installing Debian packages: $*"
  ${as_root[@]+"${as_root[@]}"} sh -c 'apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"' sh "$@" >&2
}

# need COMMAND DEBIAN_PACKAGE ADVICE
need() { has "$1" || apt_install "$2" || fail "$1 is missing. $3"; }

# Cargo joins these to the flags in .cargo/config.toml.
add_wasm_flags() {
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-} $*"
}

# RUSTFLAGS, even if empty, would replace the flags in .cargo/config.toml, and SIMD with them.
move_rustflags() {
  local flags=${CARGO_ENCODED_RUSTFLAGS-${RUSTFLAGS:-}}
  unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS
  [ -n "$flags" ] || return 0
  export CARGO_BUILD_RUSTFLAGS=${flags//$'\x1f'/ }
  add_wasm_flags "$CARGO_BUILD_RUSTFLAGS"
}

has_wasm_target() {
  has rustc && compgen -G "$(rustc --print target-libdir --target $WASM)/libstd-*.rlib" >/dev/null
}

debian_linker() { /usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p'; }
debian_sysroot() { echo "$CACHE/sysroot-$(/usr/bin/rustc -V | cut -d' ' -f2)"; }
has_debian_sysroot() { [ -x /usr/bin/rustc ] && [ -d "$(debian_sysroot)" ] && has "wasm-ld-$(debian_linker)"; }

# Debian's current compiler ships the standard library's source, but no wasm build of it.
build_debian_sysroot() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web) work lib
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}" ||
    fail "Rust's wasm target is missing. Install rustup (https://rustup.rs), then run: rustup target add $WASM"
  need "wasm-ld-$(debian_linker)" "lld-$(debian_linker)" "Install the package lld-$(debian_linker)."
  [ -d "$(debian_sysroot)" ] && return
  say "building Rust's standard library for $WASM (about two minutes, once)"
  mkdir -p "$CACHE"
  work=$(mktemp -d "$CACHE/building.XXXXXX")
  lib="$work/sysroot/lib/rustlib/$WASM/lib"
  /usr/bin/cargo init --quiet --lib --vcs none --name empty "$work"
  (cd "$work" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    /usr/bin/cargo build --release --target $WASM --target-dir out -Zbuild-std=std,panic_abort,test)
  mkdir -p "$lib"
  cp "$work/out/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$work/sysroot" "$(debian_sysroot)"
  rm -r "$work"
}

use_debian_rust() {
  mkdir -p "$CACHE/debian"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    [ -L "$CACHE/debian/$tool" ] || ln -s "/usr/bin/$tool" "$CACHE/debian/$tool"
  done
  PATH="$CACHE/debian:$PATH"
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$(debian_linker)"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
  add_wasm_flags "--sysroot $(debian_sysroot)"
}

need_wasm_target() {
  has_wasm_target && return
  if ! has_debian_sysroot; then
    if has rustup; then
      say "installing Rust's $WASM target through rustup"
      rustup target add $WASM && return
      say "rustup could not add it; trying Debian's Rust instead"
    fi
    build_debian_sysroot
  fi
  use_debian_rust
}

need_linker() { need cc build-essential "Install a C compiler: Rust uses it to link."; }

need_compilers() {
  need_linker
  need_wasm_target
  # Trunk's offline mode is cargo's too.
  cargo fetch --quiet
}

# is_version COMMAND VERSION
is_version() { [ "$("$1" --version 2>/dev/null)" = "${1##*/} $2" ]; }

# compile_tool CRATE VERSION FLAGS...
compile_tool() {
  say "compiling $1 $2 into $CACHE/tools (once; it takes minutes)"
  # Their default features are for downloading, which they never do here.
  cargo install "$1" --version "$2" --no-default-features --force --debug --root "$CACHE/tools" \
    --config profile.dev.debug=false "${@:3}"
}

fetch_prebuilt_trunk() {
  local manager prefix=$CACHE/trunk-$TRUNK_VERSION
  for manager in micromamba mamba conda; do
    has "$manager" || continue
    say "installing Trunk $TRUNK_VERSION from conda-forge with $manager"
    rm -rf "$prefix"
    if "$manager" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
      "trunk=$TRUNK_VERSION" >&2 && is_version "$prefix/bin/trunk" $TRUNK_VERSION; then
      mkdir -p "$CACHE/tools/bin"
      ln -sf "$prefix/bin/trunk" "$CACHE/tools/bin/trunk"
      return
    fi
    say "$manager could not provide it"
  done
  return 1
}

need_trunk() {
  is_version trunk $TRUNK_VERSION && return
  fetch_prebuilt_trunk || compile_tool trunk $TRUNK_VERSION --locked
  hash -r
}

# The tool and the crate must be the very same version.
bindgen_version() { grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p'; }
has_bindgen() { is_version wasm-bindgen "$(bindgen_version)"; }

need_page_tools() {
  need_compilers
  need_trunk
  has_bindgen || compile_tool wasm-bindgen-cli "$(bindgen_version)" --bin wasm-bindgen
  hash -r
}

need_node_modules() {
  need node nodejs "Install Node.js 20 or later (https://nodejs.org)."
  need npm npm "Install npm, which comes with Node.js."
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] ||
    fail "Node.js $(node -v) is too old. Install version 20 or later (https://nodejs.org)."
  cmp -s package-lock.json node_modules/.installed && return
  say "installing Node packages"
  npm ci --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed
}

first_on_path() { for name in "$@"; do command -v "$name" && return; done; }

need_chromium() {
  CHROMIUM=${CHROMIUM:-$(first_on_path "${CHROMIUMS[@]}" || true)}
  if [ -z "$CHROMIUM" ]; then
    apt_install chromium fonts-dejavu-core || fail "Install Chromium or Chrome, or set CHROMIUM to its path."
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

# Chromium without its windows and tabs, which runs the tests in about half the time.
prefer_headless_chromium() {
  if [ -z "${CHROMIUM:-}" ]; then
    first_on_path chromium-headless-shell "${CHROMIUMS[@]}" >/dev/null ||
      apt_install chromium-headless-shell fonts-dejavu-core || true
    CHROMIUM=$(command -v chromium-headless-shell || true)
  fi
  need_chromium
}

need_firefox() {
  FIREFOX=${FIREFOX:-$(first_on_path firefox-esr firefox || true)}
  if [ -z "$FIREFOX" ]; then
    apt_install firefox-esr || fail "Install Firefox, or set FIREFOX to its path."
    FIREFOX=$(command -v firefox-esr)
  fi
  export FIREFOX
}

# WebKitGTK has no headless mode, so it draws in a virtual X server. Only Linux has it.
need_webkit() {
  [ "$(uname)" = Linux ] || return 0
  has WebKitWebDriver && has xvfb-run && has xauth && return
  apt_install webkit2gtk-driver xvfb xauth ||
    fail "Install WebKitGTK with its WebKitWebDriver, and Xvfb with xvfb-run and xauth."
}

move_rustflags
