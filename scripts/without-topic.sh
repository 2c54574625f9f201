#!/usr/bin/env bash
# Run by `./run without TOPIC`. Copies the project less the topic's two folders, builds the copy, and plays it.
set -euo pipefail

topic=$1
copy=build/without
[ -e "engine/topics/$topic/topic.json" ] || { echo "There is no topic $topic. Choose from:" $(ls engine/topics) >&2 && exit 2; }
users=$(grep -l "\"$topic\"" engine/topics/*/topic.json | cut -d/ -f3 || true)
[ -z "$users" ] || { echo "These topics use $topic:" $users >&2 && exit 2; }

# The copy's build folder stays, and its files keep their times, so a second run compiles little.
mkdir -p "$copy"
find "$copy" -mindepth 1 -maxdepth 1 ! -name build -exec rm -r {} +
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cf - -T - | tar -xf - -C "$copy"
ln -s "$PWD/node_modules" "$copy/node_modules"
cd "$copy"
rm -r "engine/topics/$topic" "site/topics/$topic"

emcmake cmake -S . -B build/wasm -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
  -DPIVOT_TUTOR_TESTS=OFF -DPIVOT_TUTOR_SMALL=OFF -DPIVOT_TUTOR_FEW_UNITS=ON >/dev/null
ninja -C build/wasm
node scripts/bundle.js
npx tsc
npx playwright test --config tests/playwright.config.js tests/tree
echo "Without $topic the product builds and tutors. That build is in $copy/dist."
