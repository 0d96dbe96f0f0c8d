# The milestone, the compiler's options, and the flavours in which the code is built.

include("${CMAKE_CURRENT_LIST_DIR}/Milestones.cmake") # Lists each milestone's files.
include("${CMAKE_CURRENT_LIST_DIR}/Toolchain.cmake")

set(MILESTONE 1 CACHE STRING "The number of the milestone that you are working on")
set(FIRST_TESTED 1 CACHE STRING "Leave out the tests of the milestones before this one")
option(ON_QT "Run the tests on real Qt 5.15, and leave your library out" OFF)
option(SANITIZE "Check with the sanitizers that the compiler has" ON)
# ./course turns this on, and off again if it would change what your code means.
option(JOIN_FOR_THREADS "Join your library's files for ThreadSanitizer, to save time" OFF)

if(NOT MILESTONE IN_LIST MILESTONES)
    list(GET MILESTONES -1 last)
    message(FATAL_ERROR "MILESTONE is '${MILESTONE}', and must be a number from 1 to ${last}.")
endif()
set(TESTED "")
foreach(n IN LISTS MILESTONES)
    if(n GREATER_EQUAL FIRST_TESTED AND n LESS_EQUAL MILESTONE)
        list(APPEND TESTED ${n})
    endif()
endforeach()

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Debug)
endif()
find_package(Threads REQUIRED)

set(GIVEN "${PROJECT_SOURCE_DIR}/given")
set(GENERATED "${PROJECT_BINARY_DIR}/generated")

set(abilities "")
if(SANITIZE AND NOT ON_QT)
    probe_toolchain(thread)
endif()
file(CONFIGURE OUTPUT abilities.txt CONTENT "${abilities};")

if(MSVC)
    add_compile_options(/utf-8 /W3)
else()
    # Q_OBJECT cannot say `override`, since QObject itself uses it too.
    add_compile_options(-Wall -Wextra -Werror=return-type -fno-omit-frame-pointer
        $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-inconsistent-missing-override>)
endif()
# Left to itself, GCC spends much of its time on the tests in collecting its own garbage.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
if("gold" IN_LIST abilities)
    add_link_options(-fuse-ld=gold) # Several times faster.
endif()

# An edit to a header recompiles everything, so each sanitizer has the options that compile fastest.
# UBSan does not check every pointer: AddressSanitizer reports a null one that is followed.
set(address_options $<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
set(undefined_options -fno-sanitize=null,alignment,pointer-overflow)
set(thread_options -g1)
# GCC's check of types rejects a sound call through a pointer to a second base's member.
list(APPEND undefined_options $<$<CXX_COMPILER_ID:GNU>:-fno-sanitize=vptr>)

# add_flavour(<name> <sanitizer>...)
# One program cannot have both AddressSanitizer and ThreadSanitizer, so there are two flavours. Each
# is a target with the options, and another that precompiles the standard library's headers.
function(add_flavour name)
    add_library(${name}_options INTERFACE)
    target_link_libraries(${name}_options INTERFACE Threads::Threads)
    foreach(sanitizer IN LISTS ARGN)
        if(sanitizer IN_LIST abilities)
            target_compile_options(${name}_options INTERFACE -fsanitize=${sanitizer}
                -fno-sanitize-recover=all ${${sanitizer}_options})
            target_link_options(${name}_options INTERFACE -fsanitize=${sanitizer})
        endif()
    endforeach()
    if(ON_QT)
        target_link_libraries(${name}_options INTERFACE Qt5::Core Qt5::CorePrivate)
        target_compile_definitions(${name}_options INTERFACE WORKSHOP_ON_QT)
        set(qt_headers <QObject> <QVariant>)
    elseif(name STREQUAL "memory")
        target_compile_definitions(${name}_options INTERFACE
            _GLIBCXX_ASSERTIONS _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE)
    endif()

    file(CONFIGURE OUTPUT "${GENERATED}/empty.cpp" CONTENT "")
    add_library(${name}_headers OBJECT EXCLUDE_FROM_ALL "${GENERATED}/empty.cpp")
    target_link_libraries(${name}_headers PRIVATE ${name}_options)
    # Not <future>: GCC would instantiate its templates anew in each file, used or not.
    target_precompile_headers(${name}_headers PRIVATE <algorithm> <atomic> <chrono>
        <condition_variable> <cstdio> <cstring> <deque> <functional> <list> <map> <memory>
        <mutex> <string> <thread> <unordered_map> <vector> ${qt_headers})
endfunction()

# add_objects(<target> <flavour> <source>...)
function(add_objects target flavour)
    add_library(${target} OBJECT EXCLUDE_FROM_ALL ${ARGN})
    target_link_libraries(${target} PUBLIC ${flavour}_options)
    target_precompile_headers(${target} REUSE_FROM ${flavour}_headers)
    if(NOT ON_QT)
        target_include_directories(${target} PRIVATE
            "${GIVEN}" "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
    endif()
endfunction()

# find_files(<variable> <folder> <pattern>...) leaves out hidden files and broken links.
function(find_files variable folder)
    string(REGEX REPLACE "([][*?])" "[\\1]" top "${PROJECT_SOURCE_DIR}")
    list(TRANSFORM ARGN PREPEND "${top}/${folder}/")
    file(GLOB_RECURSE files RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS ${ARGN})
    foreach(file IN LISTS files)
        if(file MATCHES "/\\." OR NOT EXISTS "${PROJECT_SOURCE_DIR}/${file}")
            list(REMOVE_ITEM files "${file}")
        endif()
    endforeach()
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

if(ON_QT)
    find_package(Qt5 5.15 COMPONENTS Core QUIET)
    if(NOT TARGET Qt5::CorePrivate)
        message(FATAL_ERROR "ON_QT needs Qt 5.15 and its private headers. On Debian or Ubuntu: "
                            "sudo apt install qtbase5-dev qtbase5-private-dev")
    endif()
endif()

set(FLAVOURS memory)
add_flavour(memory address undefined)
if("thread" IN_LIST abilities)
    list(APPEND FLAVOURS threads)
    add_flavour(threads thread)
endif()

if(NOT ON_QT)
    foreach(flavour IN LISTS FLAVOURS)
        add_objects(${flavour}_given ${flavour} ${GIVEN_SOURCES})
    endforeach()
endif()
