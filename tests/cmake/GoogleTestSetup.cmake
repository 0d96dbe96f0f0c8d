# Provides GoogleTest, from the system if it is there and from a pinned download if not, and:
#
#   miniqt_use_googletest(<target>)        links it with its main(), and precompiles its header
#   miniqt_discover_tests(<target> <prefix>)   makes each of its tests a CTest test

include_guard(GLOBAL)
include(GoogleTest)

# Stops with one message, where a failed download would bury its cause under fifty lines.
# tools/prerequisites.py knows the message by its first words.
function(miniqt_require_repository url)
    if(FETCHCONTENT_SOURCE_DIR_GOOGLETEST OR FETCHCONTENT_FULLY_DISCONNECTED
       OR EXISTS "${FETCHCONTENT_BASE_DIR}/googletest-src/CMakeLists.txt")
        return()
    endif()
    find_package(Git QUIET)
    set(failed TRUE)
    if(GIT_FOUND)
        execute_process(COMMAND "${GIT_EXECUTABLE}" ls-remote "${url}" HEAD
            RESULT_VARIABLE failed TIMEOUT 30 OUTPUT_QUIET ERROR_QUIET)
    endif()
    if(failed)
        message(FATAL_ERROR "GoogleTest is missing, and git could not fetch it from ${url}. "
                            "On Debian or Ubuntu: sudo apt install libgmock-dev")
    endif()
endfunction()

# An imported target is visible only below the folder that found it, so the root includes this file.
find_package(GTest CONFIG QUIET)
if(NOT TARGET GTest::gmock)
    message(STATUS "GoogleTest is not installed (Debian: libgmock-dev), so it will be fetched")
    include(FetchContent)
    set(googletest_url "$ENV{MINIQT_GOOGLETEST_URL}") # A mirror.
    if(NOT googletest_url)
        set(googletest_url https://github.com/google/googletest.git)
    endif()
    miniqt_require_repository("${googletest_url}")
    set(INSTALL_GTEST OFF CACHE BOOL "")
    set(gtest_force_shared_crt ON CACHE BOOL "")
    FetchContent_Declare(googletest
        GIT_REPOSITORY "${googletest_url}"
        GIT_TAG 58d77fa8070e8cec2dc1ed015d66b454c8d78850) # release-1.12.1
    set(CMAKE_POLICY_VERSION_MINIMUM 3.10) # It asks for CMake 3.5, which CMake 4 is giving up.
    FetchContent_MakeAvailable(googletest)
    unset(CMAKE_POLICY_VERSION_MINIMUM)
endif()

# Parsing gtest.h takes longer than most test files do, so it is done once for all of them.
file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/googletest_header.cpp" CONTENT "")
add_library(googletest_header OBJECT EXCLUDE_FROM_ALL
    "${CMAKE_CURRENT_BINARY_DIR}/googletest_header.cpp")
target_link_libraries(googletest_header PRIVATE GTest::gmock GTest::gtest_main)
target_precompile_headers(googletest_header PRIVATE <gtest/gtest.h>)

function(miniqt_use_googletest target)
    cmake_path(GET CMAKE_CURRENT_FUNCTION_LIST_DIR PARENT_PATH tests_dir)
    target_include_directories(${target} PRIVATE "${tests_dir}")
    target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
    target_precompile_headers(${target} REUSE_FROM googletest_header)
endfunction()

function(miniqt_discover_tests target prefix)
    # CTest does not pass a folder's label on to a test that has a working directory, as these do.
    set(properties TIMEOUT 120)
    get_directory_property(label LABELS)
    if(label)
        list(APPEND properties LABELS ${label})
    endif()
    gtest_discover_tests(${target} TEST_PREFIX "${prefix}." NO_PRETTY_VALUES
        DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES ${properties})
endfunction()
