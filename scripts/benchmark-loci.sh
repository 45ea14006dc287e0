#!/usr/bin/env bash
# Prints the table of docs/loci.md, which also says what the folder in the argument holds.
set -euo pipefail
root=$(dirname "$0")/..

"$root"/scripts/packages.sh build benchmark >&2
"$root"/scripts/build.sh -DPORISM_BENCHMARKS=ON >&2
"$root"/build/porism_locus_benchmark "$@"
