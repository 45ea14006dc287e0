#!/usr/bin/env bash
# Runs clang-format, clang-tidy, ShellCheck, ESLint and tsc on everything; any finding fails.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh build test lint
cmake -S . -B build/lint -DPORISM_TESTS=ON -DPORISM_BENCHMARKS=ON -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
  --log-level=WARNING

shellcheck scripts/*.sh scripts/porism-shards scripts/packaging/*sh .ci/run
# Debian's modules, for a Node.js that does not look there by itself.
NODE_PATH=/usr/share/nodejs eslint --format unix src tests
tsc --project .
find include src tests -name '*.[ch]pp' -print0 | xargs -0 clang-format --dry-run --Werror
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/lint/compile_commands.json | awk '!seen[$0]++' |
  xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy -p build/lint --quiet --extra-arg=-Wno-unknown-warning-option 2>&1 |
  { grep -v 'warnings\? generated\.$' || true; }
