# Builds the tests of the milestones up to MILESTONE, and its program.
#
#   tests, program                   under AddressSanitizer and UBSan
#   threads_tests, threads_program   under ThreadSanitizer, for the milestones about threads

set(HARNESS "${GIVEN}/tests/harness")
set(MILESTONES_IN_A_BATCH 9)
add_custom_target(test_code)

# The tests' runMoc() runs this script.
set(scratch "${PROJECT_BINARY_DIR}/scratch")
file(GENERATE OUTPUT "${scratch}/RunMoc.cmake" CONTENT "set(MOC [==[${MOC_PROGRAM}]==])
set(INPUT [==[${scratch}/input.h]==])\nset(OUTPUT [==[${scratch}/output]==])\nset(FOR_TEST ON)
include([==[${RUN_MOC}]==])\n")
set_property(SOURCE "${HARNESS}/harness.cpp" PROPERTY COMPILE_DEFINITIONS
    "WORKSHOP_SCRATCH=\"${scratch}\"" "WORKSHOP_CMAKE=\"${CMAKE_COMMAND}\"")

function(add_test_objects target flavour)
    add_objects(${target} ${flavour} ${ARGN})
    target_include_directories(${target} BEFORE PRIVATE "${HARNESS}" ${SHARED_HEADERS})
endfunction()

# add_runnable(<target> <flavour> <source>...)
function(add_runnable target flavour)
    add_test_objects(${target}_objects ${flavour} ${ARGN})
    add_dependencies(${target}_objects test_code)
    add_executable(${target})
    target_link_libraries(${target} PRIVATE ${target}_objects ${flavour}_myqt)
endfunction()

# add_tests(<target> <flavour> <milestone>...)
# Most of the time for one file goes into your headers, so the tests are compiled in a few batches.
function(add_tests target flavour)
    set(batches "")
    set(sources "")
    set(headers "")
    foreach(n IN LISTS ARGN)
        math(EXPR batch "(${n} - 1) / ${MILESTONES_IN_A_BATCH}")
        list(APPEND batches ${batch})
        string(APPEND text_${batch} "#undef MILESTONE\n#define MILESTONE ${n}\n")
        foreach(file IN LISTS BATCHED_${n})
            string(APPEND text_${batch} "#include \"${PROJECT_SOURCE_DIR}/${file}\"\n")
        endforeach()
        set_property(SOURCE ${ALONE_${n}} PROPERTY COMPILE_DEFINITIONS MILESTONE=${n})
        list(APPEND sources ${ALONE_${n}})
        list(APPEND headers ${TEST_HEADERS_${n}})
    endforeach()
    code_for_sources(test_code ${sources})

    list(REMOVE_DUPLICATES batches)
    foreach(batch IN LISTS batches)
        write_batch("${GENERATED}/${target}_${batch}.cpp" "${text_${batch}}")
        list(APPEND sources "${GENERATED}/${target}_${batch}.cpp")
    endforeach()
    list(REMOVE_DUPLICATES headers)
    code_for_headers(test_code "${GENERATED}/${target}_mocs.cpp" ${headers})

    add_runnable(${target} ${flavour} ${sources} "${GENERATED}/${target}_mocs.cpp")
    add_objects(${target}_harness ${flavour} "${HARNESS}/harness.cpp")
    target_link_libraries(${target} PRIVATE ${target}_harness)
    if(flavour STREQUAL "memory" AND "leak" IN_LIST abilities)
        target_compile_definitions(${target}_harness PRIVATE WORKSHOP_HAS_LEAK_CHECK)
    endif()
    foreach(n IN LISTS ARGN)
        add_test(NAME W${n}.${target} COMMAND ${target} W${n})
        set_tests_properties(W${n}.${target} PROPERTIES TIMEOUT 30)
    endforeach()
endfunction()

function(add_program target flavour)
    code_for_sources(test_code ${PROGRAM_${MILESTONE}})
    code_for_headers(test_code "${GENERATED}/program_mocs.cpp" ${PROGRAM_HEADERS_${MILESTONE}})
    add_runnable(${target} ${flavour}
        ${PROGRAM_${MILESTONE}} "${GENERATED}/program_mocs.cpp" "${HARNESS}/unbuffered.cpp")
    cmake_path(REPLACE_FILENAME PROGRAM_${MILESTONE} expected.txt OUTPUT_VARIABLE expected)
    add_test(NAME W${MILESTONE}.${target} COMMAND "${CMAKE_COMMAND}"
        "-DPROGRAM=$<TARGET_FILE:${target}>" "-DEXPECTED=${PROJECT_SOURCE_DIR}/${expected}"
        -P "${GIVEN}/cmake/RunProgram.cmake")
endfunction()

add_tests(tests memory ${TESTED})
add_program(program memory)

set(threaded "")
foreach(n IN LISTS TESTED)
    if(THREADS_${n} AND "threads" IN_LIST FLAVOURS)
        list(APPEND threaded ${n})
    endif()
    # Under CTest, each piece of code that must not compile is a build that must fail.
    foreach(case IN LISTS REJECTED_${n})
        add_test_objects(W${n}_${case} memory ${REJECTED_FILE_${n}})
        target_compile_definitions(W${n}_${case} PRIVATE ${case})
        add_test(NAME W${n}.${case} COMMAND
            "${CMAKE_COMMAND}" --build "${PROJECT_BINARY_DIR}" --target W${n}_${case})
        set_tests_properties(W${n}.${case} PROPERTIES WILL_FAIL ON RESOURCE_LOCK build)
    endforeach()
endforeach()
if(threaded)
    add_tests(threads_tests threads ${threaded})
endif()
if(MILESTONE IN_LIST threaded)
    add_program(threads_program threads)
endif()

# ./course writes small trials to this file, to find out which name a compile error is about.
if(NOT EXISTS "${GENERATED}/trial.cpp")
    file(WRITE "${GENERATED}/trial.cpp" "")
endif()
add_test_objects(trial memory "${GENERATED}/trial.cpp")
target_compile_options(trial PRIVATE $<IF:$<BOOL:${MSVC}>,/w,-w>)
