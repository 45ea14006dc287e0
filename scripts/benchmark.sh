#!/usr/bin/env bash
# Runs every benchmark beside its peer. Prints the table of each, and last that of docs/benchmarks.md.
# The argument, if any, holds public data in the folders alphageometry, gclc, cad-bank and loci; or else it is
# the first of those.
set -euo pipefail
root=$(dirname "$0")/..
data=${1:-}

"$root"/scripts/packages.sh build benchmark >&2
"$root"/scripts/build.sh -DPORISM_BENCHMARKS=ON >&2

run_all() {
  "$root"/build/porism_benchmark ${data:+"$data"}
  "$root"/build/porism_scale_benchmark
  "$root"/build/porism_figure_benchmark
  if [[ -n $data && -d $data/loci ]]; then "$root"/build/porism_locus_benchmark "$data"/loci; fi
  if [[ -n $data && -d $data/cad-bank ]]; then "$root"/build/porism_bank_benchmark "$data"/cad-bank; fi
}

run_all | awk '
  sub(/^Headline: /, "") { rows = rows "| " $0 " |\n"; next }
  { print; fflush() }
  END { printf "\n| task | porism | peer | ratio |\n| --- | --- | --- | --- |\n%s", rows }'
