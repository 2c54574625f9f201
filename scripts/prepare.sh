#!/usr/bin/env bash
# npm runs this to make dist/ when it installs from a git URL. PIVOT_TUTOR_PREBUILT may name a folder that
# holds engine.wasm and engine.cjs of these same sources, which spares the compile.
set -euo pipefail
cd "$(dirname "$0")/.."
exec >&2

# Before version 11, npm runs this script even when told to run none.
[ "${npm_config_ignore_scripts:-}" != true ] || exit 0

# The options of the install that called us must not reach the npm that ./run may call.
unset npm_config_global npm_config_location npm_config_prefix npm_config_dry_run
export npm_config_ignore_scripts=true

[ -n "${PIVOT_TUTOR_PREBUILT:-}" ] || exec ./run build
. scripts/install.sh
need_npm_packages
mkdir -p build/wasm/wasm
cp "$PIVOT_TUTOR_PREBUILT"/engine.{wasm,cjs} build/wasm/wasm/
node scripts/bundle.js
