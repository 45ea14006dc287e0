#!/usr/bin/env bash
# Prints the tables of docs/figures.md.
set -euo pipefail
root=$(dirname "$0")/..

"$root"/scripts/packages.sh build benchmark >&2
"$root"/scripts/build.sh -DPORISM_BENCHMARKS=ON >&2
"$root"/build/porism_figure_benchmark
