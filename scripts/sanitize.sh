#!/usr/bin/env bash
# Runs the tests under the sanitizers in the first argument: address,undefined (the default) or thread.
# Further arguments go to CTest.
set -euo pipefail
cd "$(dirname "$0")/.."

sanitizers=${1:-address,undefined}
folder=build/${sanitizers%%,*}
scripts/packages.sh build test
cmake -S . -B "$folder" -G Ninja -DPORISM_TESTS=ON -DCMAKE_BUILD_TYPE=None --log-level=WARNING \
  -DCMAKE_CXX_FLAGS="-O1 -fsanitize=$sanitizers -fno-sanitize-recover=all"
cmake --build "$folder"
# Instrumented frames are several times as large, and the tests nest input to its limit.
ulimit -S -s 65536
# Freed memory that is held back would count against the memory limits.
ASAN_OPTIONS=quarantine_size_mb=4 TSAN_OPTIONS=halt_on_error=1 \
  ctest --test-dir "$folder" --output-on-failure --parallel "$(nproc)" "${@:2}"
