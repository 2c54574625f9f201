#!/usr/bin/env bash
# Run by `./run lint`, which has configured both builds. The argument is the number of jobs.
set -euo pipefail

sources() { git ls-files --cached --others --exclude-standard "$@"; }

echo "clang-format"
sources '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror
echo "Biome"
npx biome ci --error-on-warnings .
echo "tsc"
node scripts/gather.js
npx tsc --strict

# clang-tidy spends nearly all its time in library headers, so several folders are checked as one unit.
unit_of() {
  case $1 in
    engine/tutor/[a-m]*/*) echo topics-a-m ;;
    engine/tutor/*/*) echo topics-n-z ;;
    engine/read/* | engine/tutor/*) dirname "$1" | tr / - ;;
    engine/*) echo mathematics ;;
    tests/engine/[a-o]*/*) echo tests-a-o ;;
    tests/engine/[p-s]*/*) echo tests-p-s ;;
    tests/engine/*) echo tests-t-z ;;
    *) dirname "$1" | tr / - ;;
  esac
}

echo "clang-tidy"
rm -rf build/tidy
mkdir -p build/tidy
for file in $(sources 'engine/*.cpp' 'tests/*.cpp' ':!tests/catch_main.cpp'); do
  echo "#include \"$PWD/$file\"  // NOLINT(bugprone-suspicious-include)" >>"build/tidy/$(unit_of "$file").cpp"
done
flags=(-std=c++20 -Iengine -Itests/engine -isystem build/wasm/include/json -isystem build/wasm/include/boost
  -isystem build/wasm/include/catch2 '-DTESTS_FOLDER="tests"' -Wall -Wextra -Wno-missing-field-initializers)
printf '%s\n' build/tidy/*.cpp tests/catch_main.cpp | xargs -P "$1" -I{} clang-tidy --quiet {} -- "${flags[@]}"
read -ra wasm_flags <<<"$(em++ --cflags)"
clang-tidy --quiet wasm/*.cpp -- "${wasm_flags[@]}" -fwasm-exceptions "${flags[@]}"
