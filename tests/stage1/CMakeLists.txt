# Stage 1 is not MiniQt, so no later stage reruns these tests. stage1_pimpl adds this folder.
include(../cmake/GoogleTestSetup.cmake)

add_executable(stage1_tests
    person_test.cpp person_internals_test.cpp "${PROJECT_SOURCE_DIR}/demo/allocations.cpp")
target_include_directories(stage1_tests PRIVATE "${PROJECT_SOURCE_DIR}/demo")
target_link_libraries(stage1_tests PRIVATE stage1_core)
miniqt_use_googletest(stage1_tests)
add_dependencies(stage1_tests stage1_demo)
miniqt_discover_tests(stage1_tests stage1)
set_directory_properties(PROPERTIES LABELS stage1)

# Adds a test that passes if the command after `expected` prints something that matches it.
function(stage1_expect_output name expected)
    add_test(NAME stage1.${name} COMMAND ${ARGN})
    set_tests_properties(stage1.${name} PROPERTIES
        PASS_REGULAR_EXPRESSION "${expected}"
        FAIL_REGULAR_EXPRESSION "Sanitizer;runtime error")
endfunction()

set(on_version2 ${CMAKE_CROSSCOMPILING_EMULATOR} "$<TARGET_FILE_DIR:people_version2>")
stage1_expect_output(Upgrade.APlainClientIsRightOnTheVersionItWasBuiltFor
    "PlainPerson on version 1: age 37, savings 1000" plain_client)
stage1_expect_output(Upgrade.ADPointerClientIsRightOnTheVersionItWasBuiltFor
    "Person on version 1: age 37, savings 1000" dpointer_client)
stage1_expect_output(Upgrade.APlainClientReadsTheWrongMemberAndLosesItsOwnData
    "PlainPerson on version 2: age 170, savings 37"
    ${on_version2}/$<TARGET_FILE_NAME:plain_client>)
stage1_expect_output(Upgrade.ADPointerClientIsStillRight
    "Person on version 2: age 37, savings 1000"
    ${on_version2}/$<TARGET_FILE_NAME:dpointer_client>)

string(JOIN "[^a-z]+" verdicts
    "recompiled: plainperson.cpp" "recompiled: plain_client.cpp"
    "recompiled: person.cpp" "left alone: dpointer_client.cpp")
stage1_expect_output(Rebuild.APrivateChangeRecompilesThePlainClientOnly "${verdicts}"
    "${CMAKE_COMMAND}" -P "${PROJECT_BINARY_DIR}/rebuild.cmake")

stage1_expect_output(Demo.RunsBothVersionsAndCountsAllocations
    "version 1: age 37.*version 2: age 170.*version 2: age 37.*Manager +allocations: 3" stage1_demo)
