# The book's example programs, and the tests that its outputs and figures are up to date.
# stage4/two_lists.cpp becomes the program stage4_two_lists.

# Sets <variable> to the executables of <folder> and the folders below it.
function(book_programs_in variable folder)
    get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
    set(programs "")
    foreach(target IN LISTS targets)
        get_target_property(type ${target} TYPE)
        if(type STREQUAL "EXECUTABLE")
            list(APPEND programs ${target})
        endif()
    endforeach()
    get_directory_property(subfolders DIRECTORY "${folder}" SUBDIRECTORIES)
    foreach(subfolder IN LISTS subfolders)
        book_programs_in(more "${subfolder}")
        list(APPEND programs ${more})
    endforeach()
    set(${variable} ${programs} PARENT_SCOPE)
endfunction()

function(book_add_examples stage)
    file(GLOB sources CONFIGURE_DEPENDS "stage${stage}/[!.]*.cpp")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(stage${stage}_${name} "${source}")
        target_link_libraries(stage${stage}_${name} PRIVATE stage${stage}_core)
        if(stage GREATER_EQUAL 3)
            miniqt_automoc(stage${stage}_${name})
        endif()
    endforeach()
endfunction()

# ./course book reads this list to find each program, and to compile the examples that must fail.
set(manifest "compiler\t${CMAKE_CXX_COMPILER}\n")
foreach(stage IN LISTS MINIQT_STAGES)
    book_add_examples(${stage})
    set(includes "$<TARGET_PROPERTY:stage${stage}_core,INTERFACE_INCLUDE_DIRECTORIES>")
    string(APPEND manifest "includes${stage}\t${includes}\n")
endforeach()
book_programs_in(programs "${PROJECT_SOURCE_DIR}")
foreach(program IN LISTS programs)
    string(APPEND manifest "${program}\t$<TARGET_FILE:${program}>\n")
endforeach()
if(NOT CMAKE_CONFIGURATION_TYPES)
    file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/book_manifest.txt" CONTENT "${manifest}")
endif()

# The outputs show sizes and offsets, so they are those of a 64-bit Unix.
find_package(Python3 3.9 COMPONENTS Interpreter QUIET)
list(LENGTH MINIQT_STAGES stage_count)
if(Python3_FOUND AND stage_count EQUAL 6 AND UNIX AND CMAKE_SIZEOF_VOID_P EQUAL 8
   AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CONFIGURATION_TYPES)
    add_test(NAME book.OutputsAndFiguresAreUpToDate
        COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/course" book --check --no-build
                --build-dir "${PROJECT_BINARY_DIR}")
    set_tests_properties(book.OutputsAndFiguresAreUpToDate PROPERTIES LABELS book TIMEOUT 600)
endif()
