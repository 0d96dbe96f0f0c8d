#!/usr/bin/env bash
# Runs an outside project on MiniQt in every way that docs/package.md describes.
# Usage: tests/package/check.sh [static] [shared] [fetch]      (default: all three)
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
consumer=$root/tests/package/consumer
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
work="$scratch/with space"
mkdir "$work"
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

fail() { echo "package check: $*" >&2; exit 1; }
quietly() { "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log"; fail "failed: $*"; }; }

expect_greeting() { # <what> <command>...
    local output
    output=$(timeout 60 "${@:2}") || fail "$1: the program failed"
    [[ $output == "Counter reached 42" ]] || fail "$1: the program printed '$output'"
    echo "ok: $1"
}

# Installs from a copy of stage 6, then moves the installation and hides the copy and its build.
install_and_move() { # <prefix> <BUILD_SHARED_LIBS>
    local own=$work/own
    if [[ -d $work/hidden ]]; then
        mv "$work/hidden" "$own"
    else
        mkdir "$own" && cp -r "$root/stage6_object_tree" "$own/source"
    fi
    quietly cmake -S "$own/source" -B "$own/build" -DMINIQT_UNITY=ON -DBUILD_SHARED_LIBS="$2" \
        -DCMAKE_INSTALL_LIBDIR=lib
    quietly cmake --build "$own/build" --target stage6_core
    quietly cmake --install "$own/build" --prefix "$work/first prefix"
    mv "$work/first prefix" "$1"
    mv "$own" "$work/hidden"
}

use_find_package() { # <kind> <prefix>
    quietly cmake -S "$consumer" -B "$work/$1 build" -DCMAKE_PREFIX_PATH="$2"
    quietly cmake --build "$work/$1 build"
    expect_greeting "find_package, $1" "$work/$1 build/consumer"
}

use_pkg_config() { # <kind> <prefix>
    local -x PKG_CONFIG_PATH=$2/lib/pkgconfig
    local flags moc
    # pkg-config writes a space in a path as "\ ", which read undoes.
    read -a flags <<<"$(pkg-config --cflags --libs miniqt)"
    read moc <<<"$(pkg-config --variable=moc miniqt)"
    quietly "$moc" "$consumer/counter.h" -o "$work/moc_counter.cpp"
    quietly "${CXX:-c++}" -std=c++17 "$consumer/main.cpp" "$work/moc_counter.cpp" "${flags[@]}" \
        -o "$work/$1 consumer"
    expect_greeting "pkg-config, $1" env LD_LIBRARY_PATH="$2/lib" "$work/$1 consumer"
}

check_installed() { # <kind> <BUILD_SHARED_LIBS> <library file>
    local prefix="$work/$1 prefix"
    install_and_move "$prefix" "$2"
    [[ -f $prefix/lib/$3 && -x $prefix/bin/miniqt-moc ]] || fail "$3 or miniqt-moc is not installed"
    use_find_package "$1" "$prefix"
    use_pkg_config "$1" "$prefix"
}

check_static() { check_installed static OFF libminiqt.a; }
check_shared() { check_installed shared ON libminiqt.so; }

# Fetches from a repository made of the files as they are now, committed or not.
check_fetch() {
    local repository=$scratch/repository build="$work/fetch build"
    mkdir "$repository"
    cp -r "$root"/{CMakeLists.txt,stage[1-6]_*,tests,tools,docs} "$root/.gitignore" "$repository"
    quietly git -C "$repository" init --initial-branch=main
    quietly git -C "$repository" add .
    quietly git -C "$repository" -c user.name=check -c user.email=check@localhost commit -m Snapshot

    quietly cmake -S "$consumer" -B "$build" -DMINIQT_URL="file://$repository" -DMINIQT_UNITY=ON
    quietly cmake --build "$build"
    expect_greeting FetchContent "$build/consumer"

    local targets
    targets=$(cd "$build/_deps/miniqt-build" && find . -name '*.dir' -printf '%f\n' | sort | xargs)
    [[ $targets == "stage6_core.dir stage6_moc.dir" ]] || fail "FetchContent also added: $targets"
    if grep -iE '^_?(python|gtest)' "$build/CMakeCache.txt"; then
        fail "FetchContent looked for Python or GoogleTest"
    fi
}

(($#)) || set -- static shared fetch
for way in "$@"; do
    [[ $(type -t "check_$way") == function && $way != installed ]] || fail "unknown way '$way'"
    "check_$way"
done
