# Copied from stage2_macros/cmake/MiniQtDemos.cmake by ./course sync. Edit it there.
# The programs in demo/ and, inside the checkout, the test suites.

# miniqt_add_demo(<name> <folder>)
# Builds the sources of <folder> into one program, which is also a test.
function(miniqt_add_demo name folder)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/[!.]*.cpp" "${folder}/[!.]*.h")
    if(sources MATCHES "\\.cpp(;|$)")
        miniqt_add_program(${name} ${sources})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 120)
    endif()
endfunction()

# demo/ is stageN_demo, and demo/button/ is stageN_button unless it has build rules of its own.
function(miniqt_add_demos)
    miniqt_add_demo(stage${STAGE}_demo "${PROJECT_SOURCE_DIR}/demo")
    file(GLOB entries CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/demo/*")
    foreach(entry IN LISTS entries)
        cmake_path(GET entry FILENAME name)
        if(EXISTS "${entry}/CMakeLists.txt")
            add_subdirectory("${entry}")
        elseif(IS_DIRECTORY "${entry}")
            miniqt_add_demo(stage${STAGE}_${name} "${entry}")
        endif()
    endforeach()
endfunction()

if(PROJECT_IS_TOP_LEVEL OR MINIQT_WHOLE_COURSE)
    set_directory_properties(PROPERTIES LABELS stage${STAGE})
    miniqt_add_demos()
    if(BUILD_TESTING)
        # A stage that was copied out of the checkout has only its demos to test.
        include("${PROJECT_SOURCE_DIR}/../tests/cmake/Suites.cmake" OPTIONAL)
    endif()
endif()
