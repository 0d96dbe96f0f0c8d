# What the project of an exercise is made of. ./course writes the CMakeLists.txt that calls these.
#
# A verdict should take seconds. So the files named in EDITED are compiled on their own and all
# others in two batches, and the generator and the precompiled headers come ready from SHARED, a
# folder that all exercises share. Without SHARED the project builds everything itself.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
find_package(Threads REQUIRED)

if(MSVC)
    add_compile_options(/utf-8)
else()
    add_compile_options(-Werror=return-type) # Falling off the end of a function would crash.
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

function(exercise_use_header target header)
    set(path "${SHARED}/headers/build/CMakeFiles/${header}.dir/cmake_pch.hxx")
    if(SHARED AND NOT MSVC AND EXISTS "${path}")
        target_compile_options(${target} PRIVATE -Winvalid-pch "-include${path}")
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
    exercise_use_header(${target} standard_header)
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

# exercise_add_tests(<target> <test> FILTER <filter> LINK <target> [SANITIZE <list>]
#                    SOURCES <file>... INCLUDES <folder>...)
function(exercise_add_tests target test)
    cmake_parse_arguments(PARSE_ARGV 2 "" "" "FILTER;LINK;SANITIZE" "SOURCES;INCLUDES")
    # A target of their own lets the tests compile while the library does.
    set(objects ${target}_objects)
    add_library(${objects} OBJECT EXCLUDE_FROM_ALL ${_SOURCES})
    target_include_directories(${objects} PRIVATE ${_INCLUDES})
    target_link_libraries(${objects} PUBLIC library_headers GTest::gtest_main Threads::Threads)
    if(_SANITIZE)
        target_compile_options(${objects} PRIVATE -fsanitize=${_SANITIZE} -fno-sanitize-recover=all)
        target_link_options(${objects} PUBLIC -fsanitize=${_SANITIZE})
    else()
        exercise_use_header(${objects} googletest_header)
    endif()
    exercise_run_generator(${objects})

    add_executable(${target})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
    target_link_libraries(${target} PRIVATE ${objects} ${_LINK} GTest::gmock)
    add_test(NAME ${test} COMMAND ${target} "--gtest_filter=${_FILTER}")
    set_tests_properties(${test} PROPERTIES TIMEOUT 60)
endfunction()

# For a handout, where tests that do not compile yet must not hold up the other exercises.
function(exercise_build_when_tested target test)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
    add_test(NAME ${test}.build COMMAND
        "${CMAKE_COMMAND}" --build "${CMAKE_BINARY_DIR}" --config "$<CONFIG>" --target ${target})
    set_tests_properties(${test}.build PROPERTIES FIXTURES_SETUP ${test} RESOURCE_LOCK build)
    set_tests_properties(${test} PROPERTIES FIXTURES_REQUIRED ${test})
endfunction()
