# Builds the suites tests/stage2 to tests/stage${STAGE} against this stage's library, one executable
# each: stage6_suite4 is stage 4's suite on stage 6. Every test added here is labelled stage${STAGE}.
#
# A suite that needs more has an extra.cmake, which is included once for each stage that runs it.
# It can call miniqt_add_program(<name> <source>...), and it sees:
#
#   STAGE          the stage under test; target and test names must contain it
#   SUITE          the suite's own stage
#   SUITE_DIR      the suite's folder
#   SUITE_TARGET   the suite's executable
#   SUITE_LIBRARY  the library under test

include("${CMAKE_CURRENT_LIST_DIR}/GoogleTestSetup.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/SuiteSources.cmake")

function(miniqt_add_suite SUITE)
    cmake_path(SET SUITE_DIR NORMALIZE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../stage${SUITE}")
    set(SUITE_TARGET stage${STAGE}_suite${SUITE})
    set(SUITE_LIBRARY stage${STAGE}_core)

    miniqt_suite_sources(sources "${SUITE_DIR}")
    if(NOT sources MATCHES "_test\\.cpp")
        return()
    endif()
    miniqt_add_program(${SUITE_TARGET} ${sources})
    miniqt_use_googletest(${SUITE_TARGET})
    miniqt_discover_tests(${SUITE_TARGET} stage${STAGE})
    include("${SUITE_DIR}/extra.cmake" OPTIONAL)
endfunction()

foreach(suite RANGE 2 ${STAGE})
    miniqt_add_suite(${suite})
endforeach()
