# Shared by the scripts here: installing what is missing, and building.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

mapfile -t build_packages < <(grep -v '^#' cmake/packages.txt)
build_packages+=(g++ cmake make libboost-program-options-dev libfccp-dev nlohmann-json3-dev libssl-dev)
test_packages=(libgtest-dev coinor-cbc glpk-utils clasp cadical nauty graphviz gnuplot-nox fonts-dejavu-core
  xz-utils zstd python3-networkx python3-scipy python3-openpyxl python3-xlsxwriter)
python_packages=(pybind11-dev python3-dev python3-pip python3-venv)

# A package below is a name, or "a | b" where systems name it differently.

installed() {
  local name
  for name in ${1//|/ }; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$name" 2>/dev/null) != installed* ]] || return 0
  done
  return 1
}

# Prints the name under which apt offers the package, or fails.
offered() {
  local name
  for name in ${1//|/ }; do
    if [[ $(LC_ALL=C apt-cache policy "$name" 2>/dev/null) =~ ^"$name":.*Candidate:\ [0-9] ]]; then
      echo "$name" && return
    fi
  done
  return 1
}

# Ends the script, with status 1 if apt offers no such package. scripts/fresh-debian uses this.
check_names() {
  local package status=0
  for package; do
    offered "$package" >/dev/null || { echo "$0 asks for $package, which apt does not offer" >&2 && status=1; }
  done
  exit $status
}

# need PACKAGE...: installs those that are missing. It names any that it cannot get and goes on,
# since a cluster may provide them in another way, and CMake will name what it cannot do without.
need() {
  [[ -z ${MFASP_NAMES_ONLY:-} ]] || check_names "$@"
  if ! command -v apt-get >/dev/null; then
    echo "There is no apt-get. The build goes on, and needs the equivalents of: $*" >&2
    return
  fi
  local package name missing=() names=() lacking=() as_root=()
  for package; do installed "$package" || missing+=("${package// /}"); done
  ((${#missing[@]} > 0)) || return 0
  if (($(id -u) != 0)); then
    as_root=(sudo)
    if ! sudo -n true 2>/dev/null && ! { [[ -t 0 ]] && command -v sudo >/dev/null && sudo true; }; then
      echo "Without root, the build goes on without: ${missing[*]}" >&2
      return
    fi
  fi

  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists that apt has." >&2
  for package in "${missing[@]}"; do
    if name=$(offered "$package"); then names+=("$name"); else lacking+=("$package"); fi
  done
  # A machine that has just started is often busy with its own updates, so this waits for the lock.
  local install=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
    apt-get install -o DPkg::Lock::Timeout=300 -qq -y --no-install-recommends)
  ((${#names[@]} == 0)) || echo "Installing: ${names[*]}" >&2
  if ((${#names[@]} > 0)) && ! "${install[@]}" "${names[@]}" >/dev/null; then
    # apt installs all or nothing, so one broken package would hold back the others.
    for name in "${names[@]}"; do "${install[@]}" "$name" &>/dev/null || lacking+=("$name"); done
  fi
  ((${#lacking[@]} == 0)) || echo "This system cannot install ${lacking[*]}. The build goes on without." >&2
}

# The browser for the test of the report. On Ubuntu that package would install a snap.
browser() { if grep -qsx 'ID=debian' "${1:-/etc/os-release}"; then echo chromium; fi; }

# build FOLDER [CMAKE OPTION]...: builds everything, or only the target $only if that is set.
# Warnings are errors only with MFASP_WERROR=ON, since each new compiler brings new ones.
build() {
  local folder=$1
  shift
  echo "Building in $folder (a few minutes the first time)" >&2
  cmake -S . -B "$folder" -DCMAKE_RULE_MESSAGES=OFF --log-level=NOTICE -DMFASP_WERROR="${MFASP_WERROR:-OFF}" "$@" >&2
  cmake --build "$folder" --parallel "$(nproc)" --target "${only:-all}" >&2
}
