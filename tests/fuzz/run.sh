#!/usr/bin/env bash
# Builds the libFuzzer targets with ASan and UBSan, and runs each for SECONDS. Needs Clang.
#
# usage: tests/fuzz/run.sh SECONDS [generator|normalize]...
#
# What the fuzzers learn, and any input that fails, stays in build/fuzz (or in $FUZZ_BUILD).
set -euo pipefail

if [[ ! ${1:-} =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: $0 SECONDS [generator|normalize]..." >&2
    exit 2
fi
seconds=$1
shift
(($#)) || set -- generator normalize

root=$(cd "$(dirname "$0")/../.." && pwd)
here=$root/tests/fuzz
stage3=$root/stage3_moc_tables
build=${FUZZ_BUILD:-$root/build/fuzz}
compiler=${FUZZ_CXX:-clang++}
if ! command -v "$compiler" >/dev/null; then
    echo "$compiler is missing; on Debian: sudo apt install clang libclang-rt-dev" >&2
    exit 1
fi
# The programs and their sources are written without asking, so the folder must be the fuzzers' own.
if [[ -n $(ls -A "$build" 2>/dev/null) && ! -d $build/generator-corpus &&
    ! -d $build/normalize-corpus ]]; then
    echo "$build holds files that this script did not write; set FUZZ_BUILD to a new folder" >&2
    exit 1
fi
for target in "$@"; do
    if [[ ! -f $here/${target}_fuzzer.cpp ]]; then
        echo "there is no fuzz target '$target'; the targets are generator and normalize" >&2
        exit 2
    fi
done

# Stage 6's generator: the newest version of each source, less the two that touch the outside.
generator_sources() {
    local name stage
    (cd "$stage3/moc" && find . -name '*.cpp' ! -name main.cpp ! -name files.cpp | sort) |
        while read -r name; do
            for stage in "$root"/stage{6,5,4,3}_*; do
                [[ -f $stage/moc/$name ]] && echo "$stage/moc/$name" && break
            done
        done
}

for target in "$@"; do
    mkdir -p "$build/$target-corpus"
    seeds=("$here/corpus/$target")
    [[ $target == generator ]] && seeds+=("$root/tests/moc/headers")
    {
        echo "$here/${target}_fuzzer.cpp"
        echo "$stage3/src/meta/normalize.cpp"
        [[ $target != generator ]] || generator_sources
    } | sed 's/.*/#include "&"/' >"$build/$target.cpp"
    "$compiler" -std=c++17 -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS \
        -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        -I"$stage3/moc" -I"$stage3/src" "$build/$target.cpp" -o "$build/$target"
    "$build/$target" -max_total_time="$seconds" -max_len=4096 -timeout=60 -rss_limit_mb=2048 \
        -dict="$here/words.dict" -artifact_prefix="$build/$target-" -verbosity=0 \
        -print_funcs=0 -print_final_stats=1 "$build/$target-corpus" "${seeds[@]}"
done
