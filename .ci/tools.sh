# shellcheck shell=bash
# Sourced by ./x. Each need_* installs what is missing, or names the command that would.
# Tools live in a cache outside the checkout, so that a fresh clone does not build them again.

cache=${CASEMENT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/casement}
wasm=wasm32-unknown-unknown

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
is_macos() { [[ $(uname -s) == Darwin ]]; }

# shellcheck source=.ci/prebuilt.sh
source .ci/prebuilt.sh

# install_packages WHAT PACKAGE...
install_packages() {
  local what=$1
  shift
  have apt-get || fail "$what is missing. Install it with your package manager (on Debian: apt-get install $*)."
  [[ $EUID == 0 ]] || fail "$what is missing. Run: sudo apt-get install $*"
  say "Installing $what"
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need_command COMMAND PACKAGE...
need_command() { have "$1" || install_packages "$@"; }

# It looks for the test crate, which clippy needs in order to check the tests.
has_wasm_library() { compgen -G "$("$1" --print target-libdir --target $wasm 2>/dev/null)/libtest-*.rlib" >/dev/null; }
debian_wasm_stamp() { echo "$(/usr/bin/rustc --print target-libdir --target $wasm)/built-by"; }
debian_wasm_is_current() {
  [[ -x /usr/bin/rustc && $(cat "$(debian_wasm_stamp)" 2>/dev/null) == "$(/usr/bin/rustc -V)" ]] &&
    has_wasm_library /usr/bin/rustc
}

need_rust() {
  if debian_wasm_is_current; then
    if [[ $(rustc --print sysroot) == /usr ]] || ! has_wasm_library rustc; then use_debian_rust; fi
  elif ! has_wasm_library rustc; then
    say "Adding Rust's wasm target"
    have rustup && rustup target add $wasm >&2 && return
    say "rustup could not add it: falling back on Debian's Rust"
    install_debian_rust
    use_debian_rust
  fi
}

use_debian_rust() {
  local llvm
  # Debian's rustc has no rust-lld, and the linker must match its LLVM.
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  need_command "wasm-ld-$llvm" "lld-$llvm"
  # A path here makes rustup's cargo hand over to Debian's.
  export RUSTUP_TOOLCHAIN=/usr CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
}

# Debian's own wasm package is too old for Yew, so the standard library is compiled from Debian's sources.
install_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web) scratch libdir
  if ! have apt-get || [[ $EUID != 0 ]]; then
    fail "Rust for wasm is missing. With rustup (https://rustup.rs), run: rustup target add $wasm"
  fi
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || install_packages "Debian's Rust" "${packages[@]}"
  say "Compiling Rust's standard library for wasm (a minute or two)"
  scratch=$(mktemp -d)
  libdir=$(dirname "$(debian_wasm_stamp)")
  mkdir "$scratch/src" && : >"$scratch/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2024"\n[profile.release]\npanic = "abort"\n' >"$scratch/Cargo.toml"
  # Without embedded bitcode, builds with LTO fail to link.
  (cd "$scratch" && PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    /usr/bin/cargo build --release -Zbuild-std=std,panic_abort,test --target $wasm --target-dir target)
  rm -rf "$libdir" && mkdir -p "$libdir"
  find "$scratch/target/$wasm/release/deps" -name '*.rlib' ! -name 'libempty*' -exec cp {} "$libdir" \;
  /usr/bin/rustc -V >"$(debian_wasm_stamp)"
  rm -rf "$scratch"
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Adding rustfmt and clippy"
  rustup component add rustfmt clippy || fail "rustfmt or clippy is missing. Run: rustup component add rustfmt clippy"
}

# need_crate COMMAND CRATE VERSION [FLAG...]: compiles it only if it cannot be had prebuilt.
need_crate() {
  local command=$1 crate=$2 version=$3 root=$cache/$2-$3
  shift 3
  PATH=$root/bin:$PATH
  has_version "$command" "$version" && return
  case $crate in
    trunk | geckodriver) from_conda "$crate" "$version" "$root" && return ;;
  esac
  from_release "$command" "$version" "$root" && return
  say "Building $crate $version (several minutes, once)"
  need_command cc build-essential
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 cargo install "$crate@$version" --bin "$command" --root "$root" "$@"
}

# Its version must equal the library's. It is built unlocked, as its own lock file can name a withdrawn crate.
need_wasm_bindgen() {
  need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

need_trunk() {
  need_wasm_bindgen
  need_crate trunk trunk 0.21.14 --locked --debug
}

# Its makers also publish it on npm, where it runs more slowly. conda-forge's is older, and Debian's too old.
need_wasm_opt() {
  local version=132 older=121
  PATH=$cache/binaryen-$version/bin:$PATH:$PWD/tests/browser/node_modules/.bin
  has_version wasm-opt $version && return
  from_release wasm-opt $version "$cache/binaryen-$version" && return
  if ! has_node && have micromamba; then
    PATH=$cache/binaryen-$older/bin:$PATH
    has_version wasm-opt $older || from_conda binaryen $older "$cache/binaryen-$older"
  else
    say "Taking wasm-opt from npm. ./x build --debug needs none"
    need_node_packages
  fi
}

has_node() { have npm && node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; }

# Playwright, the linters for JavaScript, and wasm-opt.
need_node_packages() {
  local folder=tests/browser
  need_command node nodejs
  need_command npm npm
  has_node || fail "Node.js 20 or later is needed. Install it from https://nodejs.org"
  if ! cmp -s $folder/package-lock.json $folder/node_modules/.installed; then
    say "Installing the npm packages"
    npm ci --prefix $folder --no-audit --no-fund >&2
    cp $folder/package-lock.json $folder/node_modules/.installed
  fi
  PATH=$PWD/$folder/node_modules/.bin:$PATH
}

need_chromium() {
  local on_macos=({,"$HOME"}/Applications/{"Google Chrome.app/Contents/MacOS/Google Chrome",Chromium.app/Contents/MacOS/Chromium})
  [[ -n ${CHROMIUM:-} ]] || CHROMIUM=$(command -v chromium chromium-browser google-chrome "${on_macos[@]}" | head -n 1) || true
  if [[ -z $CHROMIUM ]]; then
    install_packages "Chromium (or set CHROMIUM to its path)" chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

need_firefox() {
  have firefox || have /Applications/Firefox.app/Contents/MacOS/firefox || install_packages Firefox firefox-esr
  need_crate geckodriver geckodriver 0.37.1 --debug
}

# On macOS it is Safari, once `safaridriver --enable` has allowed that.
need_webkit() {
  is_macos && return
  need_command WebKitWebDriver webkit2gtk-driver
  have xvfb-run && have xauth && return
  install_packages Xvfb xvfb xauth
}

# The tests compile exported figures.
need_figure_tools() {
  need_command dot graphviz
  need_command pdftotext poppler-utils
  have pdflatex && kpsewhich tikz.sty >/dev/null && kpsewhich beamer.cls >/dev/null && return
  install_packages "LaTeX with TikZ and Beamer" texlive-latex-base texlive-pictures texlive-latex-recommended
}

# need_python NAME PIP_ARGUMENT...: puts a virtual environment with those packages on the PATH.
need_python() {
  local venv=$cache/python-$1
  shift
  if [[ $(cat "$venv/installed" 2>/dev/null) != "$*" ]]; then
    need_command python3 python3
    python3 -c 'import ensurepip' 2>/dev/null || install_packages "Python's venv" python3-venv
    say "Installing $*"
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet "$@"
    echo "$*" >"$venv/installed"
  fi
  PATH=$venv/bin:$PATH
}
