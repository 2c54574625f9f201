#!/usr/bin/env bash
# Run by `./run lint`. The argument is the number of jobs.
set -euo pipefail

sources() { git ls-files --cached --others --exclude-standard "$@"; }

echo "clang-format"
sources '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror
echo "Biome"
npx biome ci --error-on-warnings .
echo "tsc"
node scripts/gather.js
npx tsc --strict

# clang-tidy spends nearly all its time in library headers, so it reads the units of cmake/units.cmake.
echo "clang-tidy"
rm -rf build/tidy
cmake -S . -B build/tidy -G Ninja --log-level=WARNING -DPIVOT_TUTOR_FEW_UNITS=ON >/dev/null
flags=(-std=c++20 -Iengine -Itests/engine -isystem build/tidy/include/json -isystem build/tidy/include/boost
  -isystem build/tidy/include/catch2 '-DTESTS_FOLDER="tests"' -Wall -Wextra -Wno-missing-field-initializers)
{ find build/tidy -name 'unity_*.cxx' && sources '*.cpp' ':!engine' ':!tests/engine' ':!wasm'; } |
  xargs -P "$1" -I{} clang-tidy --quiet --checks=-bugprone-suspicious-include {} -- "${flags[@]}"
read -ra wasm_flags <<<"$(em++ --cflags)"
clang-tidy --quiet wasm/*.cpp -- "${wasm_flags[@]}" -fwasm-exceptions "${flags[@]}"
