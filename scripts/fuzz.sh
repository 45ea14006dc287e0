#!/usr/bin/env bash
# Fuzzes every reader with libFuzzer, side by side. Arguments go to libFuzzer, as in -max_total_time=600;
# without any, the run is short and seeded. A finding is kept in build/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh build fuzz
scripts/build.sh
cmake -S tests/fuzz -B build/fuzz -G Ninja -DCMAKE_CXX_COMPILER=clang++ --log-level=WARNING
cmake --build build/fuzz

(($# > 0)) || set -- -seed=1 -runs=3000
seeds=$PWD/tests/fuzz/seeds
root=$PWD
cd build/fuzz
rm -rf corpus
mkdir -p corpus/{geo,alphageometry,gclc,geogebra,smt2,proof}
cp "$root"/theorems/{conics,constraints,inequalities,loci}/*.geo corpus/geo
cp "$seeds"/*.txt corpus/alphageometry
cp "$seeds"/*.gcl "$root"/theorems/imported/*.gcl corpus/gclc
cp "$seeds"/*.xml corpus/geogebra
zip -q -j corpus/geogebra/packed.ggb "$seeds"/geogebra.xml
cp "$seeds"/*.smt2 corpus/smt2
split --lines=1 "$root"/tests/check/version-1.json corpus/proof/

declare -A jobs
for folder in corpus/*; do
  reader=${folder#corpus/}
  # FLINT keeps caches until the process ends.
  ./porism_fuzz --reader="$reader" -detect_leaks=0 -timeout=30 -max_len=16384 -artifact_prefix="$reader-" "$@" \
    "$folder" >"$reader.log" 2>&1 &
  jobs[$reader]=$!
done
status=0
for reader in "${!jobs[@]}"; do
  if wait "${jobs[$reader]}"; then
    echo "$reader: $(grep '^Done' "$reader.log")"
  else
    tail -n 60 "$reader.log"
    status=1
  fi
done
exit $status
