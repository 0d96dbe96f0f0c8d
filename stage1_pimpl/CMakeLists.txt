cmake_minimum_required(VERSION 3.21)
project(Stage1Pimpl LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# The classes, for the demo and the tests.
add_library(stage1_core STATIC
    src/plain/plainperson.cpp src/dpointer/person.cpp src/dpointer/staff.cpp)
target_include_directories(stage1_core PUBLIC src)
target_compile_features(stage1_core PUBLIC cxx_std_17)

# Two versions of one shared library: the same file name, in two folders. They are compiled from
# the same sources, but version 2 finds the headers in src/version2/ first.
foreach(version 1 2)
    set(folder "${PROJECT_BINARY_DIR}/version${version}")
    add_library(people_version${version} SHARED
        src/plain/plainperson.cpp src/dpointer/person.cpp src/library/version.cpp)
    target_include_directories(people_version${version} PUBLIC src)
    target_compile_definitions(people_version${version} PRIVATE LIBRARY_VERSION=${version})
    set_target_properties(people_version${version} PROPERTIES
        OUTPUT_NAME people
        WINDOWS_EXPORT_ALL_SYMBOLS ON
        ARCHIVE_OUTPUT_DIRECTORY "${folder}"
        LIBRARY_OUTPUT_DIRECTORY "${folder}"
        RUNTIME_OUTPUT_DIRECTORY "${folder}")
    # Do not export a runtime library that was linked in. "ALL" would hide our classes too, because
    # CMake's makefiles pass them to the linker in an archive.
    if(MINGW)
        target_link_options(people_version${version} PRIVATE
            LINKER:--exclude-libs,libgcc_eh.a:libpthread.a)
    endif()
endforeach()
target_include_directories(people_version2 BEFORE PUBLIC src/version2)
target_compile_options(people_version2 PRIVATE # Its new member only has to take up room.
    $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-unused-private-field>)

# Each client is built once, against version 1, and then copied beside version 2. It loads the
# library from its own folder: Windows does so unasked, other systems need a run path.
foreach(client plain_client dpointer_client)
    add_executable(${client} demo/clients/${client}.cpp)
    target_link_libraries(${client} PRIVATE people_version1)
    add_dependencies(${client} people_version2)
    set_target_properties(${client} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/version1"
        BUILD_WITH_INSTALL_RPATH ON
        INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
    add_custom_command(TARGET ${client} POST_BUILD VERBATIM COMMAND
        "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:${client}>" "$<TARGET_FILE_DIR:people_version2>")
endforeach()

# The demo runs those clients and the rebuild experiment, so it is told where they are.
configure_file(demo/rebuild/rebuild.cmake.in rebuild.cmake @ONLY)
configure_file(demo/paths.h.in paths.h.in @ONLY)
file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/paths/$<CONFIG>/paths.h"
    INPUT "${PROJECT_BINARY_DIR}/paths.h.in")

add_executable(stage1_demo demo/main.cpp demo/run.cpp demo/allocations.cpp)
target_include_directories(stage1_demo PRIVATE "${PROJECT_BINARY_DIR}/paths/$<CONFIG>")
target_link_libraries(stage1_demo PRIVATE stage1_core)
add_dependencies(stage1_demo plain_client dpointer_client)

# A copy of this folder outside the checkout has no tests.
option(BUILD_TESTING "Build the tests" ON)
if(BUILD_TESTING AND EXISTS "${PROJECT_SOURCE_DIR}/../tests/stage1/CMakeLists.txt")
    enable_testing()
    add_subdirectory(../tests/stage1 tests)
endif()
