# shellcheck shell=bash
# What quickstart, check, the benchmarks and CI share. Source it from the project's root.

missing=()

# need PACKAGE COMMAND...: notes the Debian package as missing unless the command succeeds.
need() {
  "${@:2}" >/dev/null 2>&1 || missing+=("$1")
}

has_header() {
  echo "#include <$1>" | "${CXX:-c++}" -x c++ -E -
}

need_build_tools() {
  need g++ command -v "${CXX:-c++}"
  need meson command -v meson
  need ninja-build command -v ninja
  need pkg-config command -v pkg-config
}

need_sanitizers() {
  need libclang-rt-dev compgen -G '/usr/lib/llvm-*/lib/clang/*/lib/linux/libclang_rt.asan-*.a'
}

# Installs what was noted, saying so. Without the right to, it prints the command and exits.
install_missing() {
  ((${#missing[@]} > 0)) || return 0
  local as_root=()
  if ((EUID != 0)); then
    as_root=(sudo)
    [[ -t 0 ]] || as_root+=(--non-interactive)
  fi
  if command -v apt-get >/dev/null && "${as_root[@]}" true 2>/dev/null; then
    echo "Installing with apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || echo "The package lists may be out of date." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq --yes --no-install-recommends "${missing[@]}" >/dev/null
    missing=()
  else
    echo "Some packages are missing. On Debian, run this as root and try again:" >&2
    echo "  apt-get update && apt-get install ${missing[*]}" >&2
    exit 1
  fi
}

# configure DIRECTORY [MESON-OPTION]...: sets up a build directory, or applies the options to it.
configure() {
  local again=() log
  [[ ! -f $1/build.ninja ]] || again=(--reconfigure)
  log=$(meson setup "${again[@]}" "$@" 2>&1) || {
    echo "$log" >&2
    exit 1
  }
}

# count_tests DIRECTORY...: the line "N passed, N failed" for the last test run in each.
count_tests() {
  local directory passed=0 failed=0 cases failures suites_failed
  for directory; do
    cases=$(cat "$directory"/*.xml 2>/dev/null | grep -c '<testcase .*status="run"' || true)
    failures=$(cat "$directory"/*.xml 2>/dev/null |
      sed -n 's/^<testsuites .* failures="\([0-9]*\)".*/\1/p' | awk '{ n += $1 } END { print n + 0 }' || true)
    # A suite that crashes writes no report.
    suites_failed=$(cat "$directory"/meson-logs/testlog*.json | grep -vc '"result": "OK"' || true)
    passed=$((passed + cases - failures))
    failed=$((failed + (failures > suites_failed ? failures : suites_failed)))
  done
  echo "$passed passed, $failed failed"
}
