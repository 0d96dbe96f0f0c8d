# The tables that the demo writes by hand are compared with generated ones.
set(demo "${SUITE_DIR}/../../stage3_moc_tables/demo")
target_sources(${SUITE_TARGET} PRIVATE "${demo}/counter.cpp" "${demo}/counter_tables.cpp")

# One property has no READ on purpose.
set_target_properties(${SUITE_TARGET} PROPERTIES AUTOMOC_MOC_OPTIONS --no-warnings)

if(STAGE EQUAL 3)
    miniqt_add_program(stage3_costs "${SUITE_DIR}/costs/allocations.cpp")
    miniqt_use_googletest(stage3_costs)
    miniqt_discover_tests(stage3_costs stage3)
endif()

# The remaining tests run the compiler, with options that MSVC does not have.
if(MSVC)
    return()
endif()
separate_arguments(user_flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
if(CMAKE_OSX_SYSROOT)
    list(APPEND user_flags -isysroot "${CMAKE_OSX_SYSROOT}")
endif()
get_target_property(include_flags ${SUITE_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES)
list(TRANSFORM include_flags REPLACE "^\\$<BUILD_INTERFACE:(.*)>$" "-I\\1")
list(FILTER include_flags INCLUDE REGEX "^-I")
set(compile "${CMAKE_CXX_COMPILER}" ${user_flags} -std=c++17 -fsyntax-only ${include_flags})

# The last stage has every header. A sanitizer would add nothing to a check of syntax.
if(STAGE EQUAL 6 AND NOT MINIQT_SANITIZE)
    include("${SUITE_DIR}/../headers/Headers.cmake")
endif()

# The compile-failure tests: misuse/misuses.cpp compiles as it is, and fails with each macro.
if(STAGE EQUAL 3)
    list(APPEND compile "${SUITE_DIR}/misuse/misuses.cpp")
    add_test(NAME stage3.Misuse.EveryTwinCompiles COMMAND ${compile})

    function(expect_explanation misuse message)
        add_test(NAME stage3.Misuse.${misuse} COMMAND ${compile} -D${misuse})
        set_tests_properties(stage3.Misuse.${misuse} PROPERTIES PASS_REGULAR_EXPRESSION "${message}")
    endfunction()

    expect_explanation(CAST_TO_CLASS_WITHOUT_Q_OBJECT "requires the type to have a Q_OBJECT macro")
    expect_explanation(CAST_DROPS_CONST "qobject_cast cannot cast away const")
    expect_explanation(ENUM_WITHOUT_Q_ENUM "only works with enums declared as Q_ENUM")
    expect_explanation(ARGUMENT_WITHOUT_Q_ARG "Wrap each argument in Q_ARG")
endif()
