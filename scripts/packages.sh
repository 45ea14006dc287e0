#!/usr/bin/env bash
# Installs the Debian packages that are missing for the named groups: build, test, lint, fuzz, package, benchmark.
set -euo pipefail

packages=()
for group in "$@"; do
  case $group in
    build)
      packages+=(g++ cmake ninja-build libcli11-dev libflint-dev libfmt-dev libgmp-dev libutf8proc-dev
        libminizip-dev libpugixml-dev zlib1g-dev nlohmann-json3-dev jsxgraph)
      ;;
    test) packages+=(libgtest-dev texlive-latex-base texlive-pictures z3 chromium libboost-dev singular zip
      parallel dpkg-dev file) ;;
    lint) packages+=(clang-format clang-tidy shellcheck libcgal-dev git eslint node-typescript) ;;
    fuzz) packages+=(clang libclang-rt-dev zip) ;;
    package) packages+=(dpkg-dev file) ;;
    benchmark) packages+=(libcgal-dev qepcad singular chromium libgtest-dev) ;;
    *)
      echo "unknown group of packages: $group" >&2
      exit 2
      ;;
  esac
done

if ! command -v apt-get >/dev/null; then
  echo "This is not Debian; install the equivalents of: ${packages[*]}" >&2
  exit 0
fi

is_installed() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_missing() {
  local missing=() package
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_missing "${packages[@]}"
# FLINT 2 keeps balls and algebraic numbers in packages of their own.
if [[ ! -e /usr/include/flint/arb.h ]]; then
  install_missing libflint-arb-dev
  if [[ " $* " == *" test "* ]]; then install_missing libcalcium-dev; fi
fi
