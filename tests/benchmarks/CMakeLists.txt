# One executable for each library, all from the same workloads. `./course bench` builds them
# optimised and compares them. An ordinary build only checks that ours still run and are right.

# Names the libraries that have an executable, for `./course bench`.
set(library_list "${CMAKE_CURRENT_BINARY_DIR}/libraries.txt")
file(REMOVE "${library_list}")

find_package(benchmark QUIET)
if(NOT benchmark_FOUND OR NOT TARGET stage6_core)
    return()
endif()
option(MINIQT_BENCH_PEERS "Also build the benchmarks of stage 5 and of other libraries" OFF)
set_directory_properties(PROPERTIES LABELS benchmarks)

function(add_benchmark name)
    add_executable(bench_${name} main.cpp ${ARGN})
    target_link_libraries(bench_${name} PRIVATE benchmark::benchmark)
    set_target_properties(bench_${name} PROPERTIES UNITY_BUILD ${MINIQT_UNITY})
    file(APPEND "${library_list}" "${name}\n")
endfunction()

set(object_workloads signals.cpp objects.cpp memory.cpp)

add_benchmark(stage6 node.h ${object_workloads} scaling.cpp)
target_link_libraries(bench_stage6 PRIVATE stage6_core)
miniqt_automoc(bench_stage6)
add_test(NAME bench_stage6
    COMMAND bench_stage6 --benchmark_min_time=0.001 --benchmark_filter=-^scale
        --benchmark_format=json)
set_tests_properties(bench_stage6 PROPERTIES FAIL_REGULAR_EXPRESSION error_occurred)

add_benchmark(plain peers.cpp)

if(NOT MINIQT_BENCH_PEERS)
    return()
endif()

add_benchmark(stage5 node.h signals.cpp)
target_link_libraries(bench_stage5 PRIVATE stage5_core)
miniqt_automoc(bench_stage5)

set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
foreach(version 5 6)
    find_package(Qt${version} QUIET COMPONENTS Core)
    if(TARGET Qt${version}::Core)
        add_custom_command(OUTPUT moc_node_qt${version}.cpp DEPENDS node.h VERBATIM
            COMMAND Qt${version}::moc "${CMAKE_CURRENT_SOURCE_DIR}/node.h"
                    -o moc_node_qt${version}.cpp)
        add_benchmark(qt${version} moc_node_qt${version}.cpp ${object_workloads})
        target_link_libraries(bench_qt${version} PRIVATE Qt${version}::Core)
    endif()
endforeach()

find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
    pkg_search_module(SIGC QUIET IMPORTED_TARGET sigc++-3.0)
endif()
if(SIGC_FOUND)
    add_benchmark(sigc peers.cpp)
    target_compile_definitions(bench_sigc PRIVATE BENCH_SIGC)
    target_link_libraries(bench_sigc PRIVATE PkgConfig::SIGC)
endif()

find_package(Boost CONFIG QUIET)
if(Boost_FOUND)
    add_benchmark(signals2 peers.cpp)
    target_compile_definitions(bench_signals2 PRIVATE BENCH_SIGNALS2)
    target_link_libraries(bench_signals2 PRIVATE Boost::boost)
endif()
