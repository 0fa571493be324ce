#!/usr/bin/env bash
# Builds, serves and tests Casement. Each command installs what it lacks.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=.ci/tools.sh
source .ci/tools.sh

usage() {
  cat <<'USAGE'
./x serve [PORT]     build the site and serve it (port 8080 unless given)
./x build [--debug]  build the site into dist/; --debug builds sooner and runs slower
./x seal             record the hashes of dist/ again, after a change to its files
./x test             run the linters, the Rust tests and the browser tests
./x lint             run the linters alone
./x browser [ARGS]   run the browser tests on what build and pack last made; ARGS go to Playwright
./x tour             take a short tour of what build last made, in Firefox and in WebKit
./x pictures         take the manual's pictures again, from what build last made
./x pack [--debug]   build the solver as an npm package, in target/npm/
./x fuzz [SECONDS]   fuzz each reader in turn (600 seconds each unless given)
./x bench [ARGS]     measure speed and size, and print the table
USAGE
}

sources_digest() {
  local manual=(docs README.md CONTRIBUTING.md CITATION.cff LICENSE)
  find Cargo.toml Cargo.lock Trunk.toml index.html src www "${manual[@]}" -type f -print0 | sort -z | xargs -0 cksum | cksum
}

# It takes in dist/index.html, as Trunk may have been run by hand since.
build_stamp() { echo "$1 $(cksum 2>/dev/null <dist/index.html)"; }

build() {
  local mode=${1:---release} stamp=target/site.built digest
  digest="$mode $(sources_digest)"
  if [[ -f dist/index.html && $(cat $stamp 2>/dev/null) == "$(build_stamp "$digest")" ]]; then
    say "dist/ is up to date"
    return
  fi
  need_rust
  need_trunk
  [[ $mode == --debug ]] || need_wasm_opt
  say "Building the site"
  rm -f $stamp
  # Trunk is kept offline, so that it downloads no unchecked tools, and it runs Cargo offline too.
  cargo fetch --locked
  if [[ $mode == --debug ]]; then
    trunk build --offline=true
  else
    trunk build --offline=true --release
  fi
  mkdir -p target && build_stamp "$digest" >$stamp
}

# site build|run [ARGS]: the tool in www/app/src/bin/site/, built as Trunk.toml builds it.
site() { cargo "$1" --quiet --locked --profile=tool --package=playground --no-default-features --features=site --bin=site "${@:2}"; }

serve() {
  build --release
  site run serve dist "${1:-8080}"
}

seal() { site run seal dist; }

pack() {
  local profile=release folder=release package=target/npm/casement
  [[ ${1:-} != --debug ]] || profile=dev folder=debug
  need_rust
  need_wasm_bindgen
  need_node_packages
  say "Packing the ES module"
  cargo rustc --locked --lib --crate-type cdylib --target "$wasm" --profile $profile --no-default-features --features module
  rm -rf target/npm
  wasm-bindgen --target web --no-typescript --out-name solver --out-dir $package \
    "${CARGO_TARGET_DIR:-target}/$wasm/$folder/casement.wasm"
  cp www/module/{index.js,index.d.ts,package.json} LICENSE $package
  cp docs/library.md $package/README.md
  (cd target/npm && say "The package is target/npm/$(npm pack --silent ./casement)")
}

fuzz() {
  local target
  need_command c++ build-essential
  need_crate cargo-fuzz cargo-fuzz 0.13.2 --debug
  cd tests/fuzz
  for target in game link deck dot prism model property machine; do
    say "Fuzzing the $target reader"
    mkdir -p corpus/$target
    # The crate has no unsafe code for a sanitizer to watch. RUSTC_BOOTSTRAP spares a nightly compiler.
    RUSTC_BOOTSTRAP=1 cargo fuzz run --fuzz-dir . --sanitizer none --codegen-units 4 $target \
      corpus/$target seeds/$target -- -max_total_time="${1:-600}" -timeout=20
  done
}

lint() {
  need_rust
  need_rust_linters
  need_node_packages
  need_command shellcheck shellcheck
  need_python lint ruff==0.14.0 mypy==1.18.2
  say "rustfmt"
  cargo fmt --all --check
  say "clippy, native"
  cargo clippy --locked --workspace --all-targets --all-features -- -D warnings
  cargo clippy --locked --all-targets -- -D warnings
  cargo clippy --locked --lib --no-default-features -- -D warnings
  say "clippy, wasm"
  cargo clippy --locked --all-targets --target "$wasm" --no-default-features --features module -- -D warnings
  cargo clippy --locked --all-targets --target "$wasm" --package playground -- -D warnings
  say "rustfmt and clippy, fuzz targets"
  need_command c++ build-essential
  (cd tests/fuzz && cargo fmt --check && cargo clippy --all-targets -- -D warnings)
  say "eslint and tsc"
  eslint --config tests/browser/eslint.config.js --max-warnings 0 www tests
  for project in tests/browser/tsconfig*.json; do tsc --project "$project"; done
  say "shellcheck"
  shellcheck -x x .ci/run .ci/*.sh
  say "ruff and mypy"
  ruff check --no-cache benches
  mypy --strict --cache-dir target/mypy benches
}

browser() {
  need_node_packages
  need_chromium
  # The module's tests compare it with the command.
  cargo build --locked --bin casement
  site build
  playwright test --config tests/browser/playwright.config.js "$@"
}

pictures() {
  need_command pngquant pngquant
  PICTURES=$PWD/docs/pictures browser tutorial.spec
  pngquant --force --strip --nofs --speed 1 --ext .png 128 docs/pictures/*.png
}

tour() {
  local run=(node --test --test-reporter=spec tests/browser/tour.js)
  need_node_packages
  need_firefox
  need_webkit
  if is_macos; then "${run[@]}"; else xvfb-run --auto-servernum --server-args='-screen 0 1400x1000x24' "${run[@]}"; fi
}

test_all() {
  lint
  need_figure_tools
  say "Rust tests"
  cargo test --locked --workspace --features site,test-figures
  say "Installer tests"
  node --test --test-reporter=spec tests/prebuilt.mjs
  build --release
  pack --release
  say "Browser tests"
  browser --reporter list
  say "Firefox and WebKit"
  tour
}

bench() {
  build --release
  need_rust
  need_node_packages
  need_chromium
  # shellcheck disable=SC2046 # One argument a package.
  need_python bench $(grep -v '^#' benches/requirements.txt)
  cargo build --locked --release
  CASEMENT_BIN=${CARGO_TARGET_DIR:-$PWD/target}/release/casement python3 benches/run.py "$@"
}

case ${1:-} in
  serve | build | seal | pack | fuzz | lint | browser | pictures | tour | bench) "$@" ;;
  test) test_all ;;
  help | -h | --help) usage ;;
  *) usage >&2 && exit 2 ;;
esac
