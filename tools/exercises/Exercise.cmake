# What the project of an exercise is made of. ./course writes the CMakeLists.txt that calls these.
#
# A verdict should take seconds. So the files named in EDITED are compiled on their own and all
# others in two batches, and the generator and the precompiled headers come ready from SHARED, a
# folder that all exercises share. Without SHARED the project builds everything itself.
#
# The files named in PLAIN get no precompiled header, which would hide a missing #include.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
find_package(Threads REQUIRED)
include("${CMAKE_CURRENT_LIST_DIR}/Toolchain.cmake")

# In a handout, the starter of a later exercise may be what leaks.
option(CHECK_LEAKS "Under CTest, fail a test that leaks" OFF)

set(shared_abilities "${SHARED}/headers/build/abilities.txt")
if(SHARED AND EXISTS "${shared_abilities}" AND NOT PROJECT_NAME STREQUAL "headers")
    file(READ "${shared_abilities}" abilities)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${shared_abilities}")
else()
    probe_toolchain()
endif()
file(CONFIGURE OUTPUT "${CMAKE_BINARY_DIR}/abilities.txt" CONTENT "${abilities};")

if(MSVC)
    add_compile_options(/utf-8 /W3)
else()
    # A starter leaves parameters and helpers unused. Falling off a function's end would crash.
    add_compile_options(-Wall -Wextra -Wno-unused-parameter -Wno-unused-function -Werror=return-type)
endif()
if("gold" IN_LIST abilities)
    add_link_options(-fuse-ld=gold) # Several times faster.
endif()

# Only the shared generator, which holds no learner's code, goes UNCHECKED.
foreach(sanitizer address undefined)
    if(sanitizer IN_LIST abilities AND NOT UNCHECKED)
        add_compile_options(-fsanitize=${sanitizer} -fno-sanitize-recover=all -fno-omit-frame-pointer)
        add_link_options(-fsanitize=${sanitizer})
    endif()
endforeach()
if(NOT UNCHECKED)
    add_compile_definitions(
        _GLIBCXX_ASSERTIONS _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE)
endif()

# The two precompiled headers. Only the project in SHARED builds them.
function(exercise_add_headers)
    set(standard <algorithm> <array> <atomic> <chrono> <condition_variable> <cstring> <deque>
        <functional> <map> <memory> <mutex> <optional> <set> <string> <thread> <tuple>
        <unordered_map> <vector>)
    add_library(standard_header OBJECT "${CMAKE_CURRENT_BINARY_DIR}/googletest_header.cpp")
    target_precompile_headers(standard_header PRIVATE ${standard})
    target_precompile_headers(googletest_header PRIVATE ${standard})
    target_link_libraries(standard_header PRIVATE Threads::Threads)
    target_link_libraries(googletest_header PRIVATE Threads::Threads)
endfunction()

# exercise_use_header(<header> <source>...)
function(exercise_use_header header)
    set(path "${SHARED}/headers/build/CMakeFiles/${header}.dir/cmake_pch.hxx")
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    list(REMOVE_ITEM ARGN ${PLAIN} "")
    if(SHARED AND NOT MSVC AND EXISTS "${path}")
        set_property(SOURCE ${ARGN} PROPERTY COMPILE_OPTIONS -Winvalid-pch "-include${path}")
    endif()
endfunction()

function(exercise_compile_in_batches target)
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    list(REMOVE_ITEM ARGN ${EDITED} "")
    list(LENGTH ARGN count)
    math(EXPR half "(${count} + 1) / 2")
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${half})
    set_source_files_properties(${EDITED} "${CMAKE_BINARY_DIR}/${target}_automoc/all_mocs.cpp"
        PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(${target} PUBLIC Threads::Threads)
    exercise_use_header(standard_header ${EDITED})
endfunction()

# exercise_add_generator(SOURCES <file>... INCLUDES <folder>...)
function(exercise_add_generator)
    cmake_parse_arguments(PARSE_ARGV 0 "" "" "" "SOURCES;INCLUDES")
    add_executable(generator ${_SOURCES})
    target_include_directories(generator PRIVATE ${_INCLUDES})
    set_target_properties(generator PROPERTIES
        OUTPUT_NAME miniqt-moc RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
    exercise_compile_in_batches(generator ${_SOURCES})
endfunction()

function(exercise_import_generator stage)
    add_executable(generator IMPORTED)
    set_target_properties(generator PROPERTIES
        IMPORTED_LOCATION "${SHARED}/generator${stage}/build/miniqt-moc${CMAKE_EXECUTABLE_SUFFIX}")
endfunction()

function(exercise_run_generator target)
    if(TARGET generator)
        set_target_properties(${target} PROPERTIES MINIQT_MOC generator)
        miniqt_automoc(${target})
    endif()
endfunction()

# exercise_add_library(SOURCES <file>... INCLUDES <folder>...)
function(exercise_add_library)
    cmake_parse_arguments(PARSE_ARGV 0 "" "" "" "SOURCES;INCLUDES")
    add_library(library_headers INTERFACE)
    target_include_directories(library_headers INTERFACE ${_INCLUDES})
    if(COMMAND miniqt_write_forwarding_headers)
        set(headers ${_SOURCES})
        list(FILTER headers INCLUDE REGEX "\\.h$")
        list(TRANSFORM headers PREPEND "${CMAKE_SOURCE_DIR}/")
        miniqt_write_forwarding_headers("${CMAKE_BINARY_DIR}/include/QtCore" ${headers})
        target_include_directories(library_headers INTERFACE
            "${CMAKE_BINARY_DIR}/include/QtCore" "${CMAKE_BINARY_DIR}/include")
    endif()

    add_library(library STATIC EXCLUDE_FROM_ALL ${_SOURCES})
    target_link_libraries(library PUBLIC library_headers)
    exercise_compile_in_batches(library ${_SOURCES})
    exercise_run_generator(library)
endfunction()

# exercise_add_tests(<target> <test> FILTER <filter> LINK <target>
#                    SOURCES <file>... INCLUDES <folder>...)
function(exercise_add_tests target test)
    cmake_parse_arguments(PARSE_ARGV 2 "" "" "FILTER;LINK" "SOURCES;INCLUDES")
    # A target of their own lets the tests compile while the library does.
    set(objects ${target}_objects)
    add_library(${objects} OBJECT EXCLUDE_FROM_ALL ${_SOURCES})
    target_include_directories(${objects} PRIVATE ${_INCLUDES})
    target_link_libraries(${objects} PUBLIC library_headers GTest::gtest Threads::Threads)
    exercise_use_header(googletest_header ${_SOURCES}
        "${CMAKE_BINARY_DIR}/${objects}_automoc/all_mocs.cpp")
    exercise_run_generator(${objects})

    add_executable(${target})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
    target_link_libraries(${target} PRIVATE ${objects} ${_LINK} GTest::gmock)
    add_test(NAME ${test} COMMAND ${target} "--gtest_filter=${_FILTER}")
    set(options detect_stack_use_after_return=1:detect_container_overflow=0)
    if(NOT CHECK_LEAKS OR NOT "leak" IN_LIST abilities)
        string(APPEND options :detect_leaks=0)
    endif()
    set_tests_properties(${test} PROPERTIES TIMEOUT 60 ENVIRONMENT ASAN_OPTIONS=${options})
endfunction()

# exercise_add_own_files(<target> SOURCES <file>... INCLUDES <folder>... [LINK <target>])
# For the files that the learner added. From an archive the linker takes only what is called, so a
# spare copy of an answer, or a trial with a main() of its own, does no harm.
function(exercise_add_own_files target)
    cmake_parse_arguments(PARSE_ARGV 1 "" "" "LINK" "SOURCES;INCLUDES")
    add_library(${target}_added STATIC EXCLUDE_FROM_ALL ${_SOURCES})
    set_target_properties(${target}_added PROPERTIES LINKER_LANGUAGE CXX)
    target_include_directories(${target}_added PRIVATE ${_INCLUDES})
    if(_LINK)
        target_link_libraries(${target}_added PRIVATE library_headers)
        exercise_run_generator(${target}_added)
    endif()
    target_link_libraries(${target} PRIVATE ${target}_added ${_LINK}) # Each may call the other.
endfunction()

# exercise_compile_alone(<target> HEADERS <file>... INCLUDES <folder>...)
# Shows a missing #include in a header, which the tests' precompiled header would make up for.
function(exercise_compile_alone target)
    cmake_parse_arguments(PARSE_ARGV 1 "" "" "" "HEADERS;INCLUDES")
    add_library(alone OBJECT EXCLUDE_FROM_ALL)
    foreach(header IN LISTS _HEADERS)
        set(source "${CMAKE_BINARY_DIR}/alone/${header}.cpp")
        file(CONFIGURE OUTPUT "${source}" CONTENT "#include \"${CMAKE_SOURCE_DIR}/${header}\"\n")
        target_sources(alone PRIVATE "${source}")
    endforeach()
    target_include_directories(alone PRIVATE ${_INCLUDES})
    target_link_libraries(alone PRIVATE library_headers)
    add_dependencies(${target} alone)
endfunction()

# For a handout, where tests that do not compile yet must not hold up the other exercises.
function(exercise_build_when_tested target test)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
    add_test(NAME ${test}.build COMMAND
        "${CMAKE_COMMAND}" --build "${CMAKE_BINARY_DIR}" --config "$<CONFIG>" --target ${target})
    set_tests_properties(${test}.build PROPERTIES FIXTURES_SETUP ${test} RESOURCE_LOCK build)
    set_tests_properties(${test} PROPERTIES FIXTURES_REQUIRED ${test})
endfunction()
