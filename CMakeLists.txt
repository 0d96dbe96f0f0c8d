cmake_minimum_required(VERSION 3.21)
project(InsideQObject LANGUAGES CXX)

# Another project that fetches this one wants the finished library and nothing else.
if(NOT PROJECT_IS_TOP_LEVEL)
    add_subdirectory(stage6_object_tree)
    return()
endif()

set(MINIQT_STAGES "1;2;3;4;5;6" CACHE STRING "The stages to build")
set(MINIQT_TEST_FOLDERS "moc;tools;benchmarks;oracle/random;../docs/book/examples" CACHE STRING
    "The folders to build besides the stages' suites, relative to tests/; they may need any stage")
set(MINIQT_WHOLE_COURSE ON)

include(stage2_macros/cmake/MiniQtSettings.cmake)
include(tests/cmake/FolderTarget.cmake)
if(BUILD_TESTING)
    include(tests/cmake/GoogleTestSetup.cmake)
endif()

foreach(number IN LISTS MINIQT_STAGES)
    file(GLOB stage_folder LIST_DIRECTORIES true stage${number}_*)
    if(NOT IS_DIRECTORY "${stage_folder}")
        message(FATAL_ERROR "MINIQT_STAGES names '${number}', but the stages are 1 to 6.")
    endif()
    add_subdirectory("${stage_folder}")
    miniqt_add_folder_target(stage${number} "${stage_folder}")
endforeach()

if(BUILD_TESTING)
    foreach(folder IN LISTS MINIQT_TEST_FOLDERS)
        if(EXISTS "${PROJECT_SOURCE_DIR}/tests/${folder}/CMakeLists.txt")
            add_subdirectory(tests/${folder})
        endif()
    endforeach()
endif()
