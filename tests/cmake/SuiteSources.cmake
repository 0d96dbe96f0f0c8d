# miniqt_suite_sources(<variable> <folder>)
# Finds the tests of a suite and the headers that they share.
function(miniqt_suite_sources variable folder)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/[!.]*_test.cpp" "${folder}/[!.]*.h")

    # UBSan's check of virtual calls reads RTTI, so under it these files keep theirs.
    if(NOT MINIQT_SANITIZE MATCHES "undefined")
        set(without_rtti ${sources})
        list(FILTER without_rtti INCLUDE REGEX "_nortti_test\\.cpp$")
        set_source_files_properties(${without_rtti} PROPERTIES
            COMPILE_OPTIONS $<IF:$<CXX_COMPILER_ID:MSVC>,/GR-,-fno-rtti>
            SKIP_PRECOMPILE_HEADERS ON)
    endif()
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()
