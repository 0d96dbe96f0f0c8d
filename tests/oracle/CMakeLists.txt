# The oracle: every suite that uses only Qt's public API, built against real Qt 5.15 with its moc.
# This is a project of its own, so that nothing of MiniQt can slip in. `./course oracle` runs it.

cmake_minimum_required(VERSION 3.21)
project(Oracle LANGUAGES CXX)

find_package(Qt5 5.15 COMPONENTS Core QUIET)
find_file(private_header private/qobject_p.h
    PATHS ${Qt5Core_PRIVATE_INCLUDE_DIRS} NO_DEFAULT_PATH NO_CACHE)
if(NOT Qt5_FOUND OR NOT private_header)
    message(FATAL_ERROR "The oracle needs Qt 5.15 and its private headers. On Debian or Ubuntu: "
                        "sudo apt install qtbase5-dev qtbase5-private-dev")
endif()

# The comparison of tables runs Qt's moc on Qt's headers.
list(GET Qt5Core_INCLUDE_DIRS 0 include_dir)
file(GENERATE OUTPUT qt_paths.txt CONTENT "$<TARGET_FILE:Qt5::moc>\n${include_dir}\n")

include(../../stage2_macros/cmake/MiniQtSettings.cmake)
include(../cmake/GoogleTestSetup.cmake)
# Qt adds flags such as -fPIC, and the precompiled header must be built as its users are.
target_link_libraries(googletest_header PRIVATE Qt5::Core)
include(../cmake/SuiteSources.cmake)

foreach(suite RANGE 2 6)
    cmake_path(SET folder NORMALIZE "${PROJECT_SOURCE_DIR}/../stage${suite}")
    miniqt_suite_sources(sources "${folder}")
    list(FILTER sources EXCLUDE REGEX "_internals(_nortti)?(_test\\.cpp|\\.h)$")
    list(FILTER sources EXCLUDE REGEX "_qt6_test\\.cpp$")
    if(NOT sources MATCHES "_test\\.cpp")
        continue()
    endif()

    add_executable(qt_suite${suite} ${sources})
    set_target_properties(qt_suite${suite} PROPERTIES AUTOMOC ON)
    target_link_libraries(qt_suite${suite} PRIVATE Qt5::Core Qt5::CorePrivate)
    miniqt_use_googletest(qt_suite${suite})
    miniqt_discover_tests(qt_suite${suite} qt)
endforeach()

# Suite 2 tests the demo's widgets, which need nothing but Qt. The other suites' extras need MiniQt.
set(SUITE_DIR "${PROJECT_SOURCE_DIR}/../stage2")
set(SUITE_TARGET qt_suite2)
include("${SUITE_DIR}/extra.cmake")

add_subdirectory(random)
