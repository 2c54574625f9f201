# Finds what is missing, and on Debian 12 installs it. Sourced by ./run.

has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [ -e "$folder/$1" ] && return 0
  done
  return 1
}

has_tool() {
  case $1 in
    */*) has_header "$1" ;;
    chromium) [ -x "${CHROMIUM:-}" ] || command -v chromium || command -v chromium-browser || command -v google-chrome ;;
    firefox) [ -x "${FIREFOX:-}" ] || command -v firefox-esr || command -v firefox ;;
    *) command -v "$1" ;;
  esac >/dev/null
}

is_debian_12() {
  [ -r /etc/os-release ] && (. /etc/os-release && [ "${ID:-}" = debian ] && [ "${VERSION_ID:-}" = 12 ])
}

# Each argument is TOOL=PACKAGE: a command or a header, and the Debian package that has it.
need() {
  local pair missing=() packages=() sudo=()
  for pair in "$@"; do
    has_tool "${pair%=*}" || { missing+=("$pair") && packages+=("${pair#*=}"); }
  done
  [ ${#missing[@]} -eq 0 ] && return 0

  if ! is_debian_12; then
    echo "Install these, then run the command again:" >&2
    for pair in "${missing[@]}"; do echo "  ${pair%=*} (Debian's package is ${pair#*=})" >&2; done
    exit 1
  fi
  echo "Installing with apt: ${packages[*]}"
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || { echo "That needs root. As root, run: apt-get install ${packages[*]}" >&2 && exit 1; }
    sudo=(sudo)
  fi
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
}

need_npm_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return 0
  echo "Installing with npm: the packages in package-lock.json"
  npm ci --include=dev --no-audit --no-fund
}

build_tools=(cmake=cmake ninja=ninja-build em++=emscripten node=nodejs npm=npm
  boost/rational.hpp=libboost1.81-dev nlohmann/json.hpp=nlohmann-json3-dev)
test_tools=(c++=g++ catch2/catch.hpp=catch2 chromium=chromium glpsol=glpk-utils esolver=qsopt-ex
  firefox=firefox-esr xmllint=libxml2-utils pdflatex=texlive-latex-base git=git)
if is_debian_12; then test_tools+=(chromium-headless-shell=chromium-headless-shell); fi
lint_tools=(clang-format=clang-format clang-tidy=clang-tidy)
