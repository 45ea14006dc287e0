#!/usr/bin/env bash
# Builds build/porism_VERSION_ARCHITECTURE.deb.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh build package
scripts/build.sh
cd build
cpack
