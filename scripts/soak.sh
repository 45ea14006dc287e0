#!/usr/bin/env bash
# Cross-checks verdicts under every rewrite and against z3, with the tests that scripts/test.sh built.
#
#   scripts/soak.sh [COUNT=100000] [FIRST_SEED=0] [SECONDS_PER_CLAIM=0.05]
#     Generated scripts. Prints each contradiction, shrunk, and then the counts.
#     PORISM_SOAK_Z3=0 leaves out z3. PORISM_SOAK_SHRUNK is how many are shrunk, 100 if unset.
#   scripts/soak.sh FILE.geo [FIRST_SEED=0]
#     The theorems of a file that take under a second. A verdict that a rewrite loses in 10 s also fails.
set -euo pipefail

export PORISM_SOAK_FIRST_SEED=${2:-}
if [[ ${1:-} == *.geo ]]; then
  export PORISM_SOAK_FILE=$1
  name=QuickClaimsOfAFile
else
  export PORISM_SOAK_COUNT=${1:-} PORISM_SOAK_SECONDS=${3:-}
  name=GeneratedScripts
fi
"$(dirname "$0")"/../build/porism_tests --gtest_filter="Soak.DISABLED_$name*" --gtest_also_run_disabled_tests \
  --gtest_brief=1
