# Every public header compiles alone, and <QtCore> and generated code compile under the switches
# that Qt programs are built with. These tests only check syntax, which keeps them cheap.
#
# Expects `compile`, a compiler command for the stage's headers.

set(folder "${CMAKE_CURRENT_BINARY_DIR}/headers")
list(APPEND compile -Wall -Wextra -Wpedantic $<$<BOOL:${MINIQT_WERROR}>:-Werror>)

get_target_property(headers ${SUITE_LIBRARY} SOURCES)
list(FILTER headers INCLUDE REGEX "\\.h$")
list(FILTER headers EXCLUDE REGEX "_p\\.h$")
foreach(header IN LISTS headers)
    string(REGEX MATCH "(support/)?[^/]+/[^/]+$" path "${header}")
    cmake_path(GET header STEM name)
    file(CONFIGURE OUTPUT "${folder}/${name}.cpp" CONTENT "#include \"${path}\"\n")
    add_test(NAME stage${STAGE}.HeaderAlone.${name}
        COMMAND ${compile} "${folder}/${name}.cpp" COMMAND_EXPAND_LISTS)
endforeach()

set(program "${CMAKE_CURRENT_LIST_DIR}/switches.cxx")
add_test(NAME stage${STAGE}.Switches.TheGeneratorReadsTheProgram
    COMMAND stage${STAGE}_moc "${program}" -o "${folder}/switches.moc")
set_tests_properties(stage${STAGE}.Switches.TheGeneratorReadsTheProgram
    PROPERTIES FIXTURES_SETUP switches_moc)

# Switches that have nothing to do with each other share a run.
function(expect_compiles name)
    add_test(NAME stage${STAGE}.Switches.${name}
        COMMAND ${compile} ${ARGN} "-I${folder}" "${program}" COMMAND_EXPAND_LISTS)
    set_tests_properties(stage${STAGE}.Switches.${name} PROPERTIES FIXTURES_REQUIRED switches_moc)
endfunction()

expect_compiles(NoKeywords -DQT_NO_KEYWORDS)
expect_compiles(SomeKeywords -DQT_NO_SIGNALS_SLOTS_KEYWORDS -DQT_NO_EMIT -DQT_NO_FOREACH)
expect_compiles(Release -DQT_NO_DEBUG -DNDEBUG -DQT_NO_DEBUG_OUTPUT -DQT_NO_INFO_OUTPUT
    -DQT_NO_WARNING_OUTPUT -DQT_NO_MESSAGELOGCONTEXT)
expect_compiles(NoCasts -DQT_NO_CAST_FROM_ASCII -DQT_NO_CAST_TO_ASCII -DQT_NO_CAST_FROM_BYTEARRAY
    -DQT_NO_NARROWING_CONVERSIONS_IN_CONNECT -DQT_STRICT_ITERATORS)
expect_compiles(OtherHabits -DQT_RESTRICTED_CAST_FROM_ASCII -DQT_USE_QSTRINGBUILDER
    -DQT_DISABLE_DEPRECATED_BEFORE=0x060000 -DQT_NO_DEBUG -DQT_FORCE_ASSERTS -DQT_MESSAGELOGCONTEXT)
expect_compiles(LeanCompiler -fno-rtti -fno-exceptions -fvisibility=hidden -funsigned-char)
expect_compiles(Cxx20 -std=c++20)
