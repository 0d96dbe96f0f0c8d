#!/usr/bin/env bash
# Runs the checks that depend on a tool's version or wording with the newest CMake, Clang, Doxygen,
# Graphviz, GoogleTest, Google Benchmark and Python. Only this script needs micromamba.
set -euo pipefail
cd "$(dirname "$0")/.."

PACKAGES=(cmake clangxx compiler-rt doxygen graphviz gtest gmock benchmark python
    markdown-it-py pygments)

# Every library and generator, the book's programs, and every suite once, on stage 6.
TARGETS=(docs/book/examples/all stage1 stage{2,3,4,5}_demo stage6 bench_stage6)

# The tests that read what a compiler, a sanitizer, a build tool or a test library says,
# or that lean on Python's archive modules.
TESTS=(
    '^book\.' '^stage1\.Rebuild\.' '^stage[36]\.Misuse\.' '^stage6\.Mistake\.' '^stage6\.Trace\.'
    '^bench_stage6$'
    '^tools\.test_'{automoc,book,course,environment,exercise_runner,grade_archives,site}'$'
)

fail() { echo "newest: $*" >&2; exit 1; }

command -v micromamba >/dev/null || fail "micromamba is needed, to install the newest tools"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tools=$scratch/tools build=$scratch/build

micromamba create --quiet --yes --prefix "$tools" --override-channels --channel conda-forge \
    "${PACKAGES[@]}"
export PATH=$tools/bin:$PATH CXX=$tools/bin/clang++ CMAKE_PREFIX_PATH=$tools
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
for program in cmake clang++ doxygen python3; do
    echo "$program: $("$tools/bin/$program" --version | sed -n 1p)"
done

./course docs --strict --build-dir "$scratch/docs"

cmake -S . -B "$build" -G Ninja --log-level=WARNING -Werror=deprecated \
    -DMINIQT_WERROR=ON -DMINIQT_UNITY=ON -DPython3_EXECUTABLE="$tools/bin/python3"
cmake --build "$build" --target "${TARGETS[@]}" -- --quiet -k 0

# A test that is renamed, or left out for want of a tool, must not drop out of this list unseen.
for pattern in "${TESTS[@]}"; do
    [[ $(ctest --test-dir "$build" -R "$pattern" --show-only=json-v1) == *'"command"'* ]] ||
        fail "no test matches $pattern"
done
ctest --test-dir "$build" -R "$(IFS='|'; echo "${TESTS[*]}")" --output-on-failure \
    --parallel "$CMAKE_BUILD_PARALLEL_LEVEL" | grep -vE '^ +Start +[0-9]+: '
