# Builds your library from src/, in each flavour. A program links <flavour>_myqt.

if(ON_QT)
    add_library(memory_myqt ALIAS memory_options)
    return()
endif()

find_files(sources src *.cpp *.cc *.cxx)
find_files(headers src *.h *.hpp)
find_files(public_headers include *.h *.hpp)
list(APPEND headers ${public_headers})

# Any edit may add or remove a Q_OBJECT, and so change what moc must read.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources} ${headers})
set(marked "")
foreach(header IN LISTS headers)
    file(STRINGS "${header}" lines REGEX "^[ \t]*Q_OBJECT([^A-Za-z0-9_]|$)")
    if(lines)
        list(APPEND marked "${header}")
    endif()
endforeach()

add_custom_target(library_code)
code_for_headers(library_code "${GENERATED}/library_mocs.cpp" ${marked})
code_for_sources(library_code ${sources})

# add_joined(<target> <source>...) adds the sources to the target as two files. One would compile
# sooner after an edit to a header, but later after an edit to a source.
function(add_joined target)
    set(half 0)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        target_include_directories(${target} PRIVATE "${GENERATED}/${folder}")
        string(APPEND text_${half} "#include \"${PROJECT_SOURCE_DIR}/${source}\"\n")
        math(EXPR half "1 - ${half}")
    endforeach()
    foreach(half 0 1)
        write_batch("${GENERATED}/joined_library_${half}.cpp" "${text_${half}}")
        target_sources(${target} PRIVATE "${GENERATED}/joined_library_${half}.cpp")
    endforeach()
    target_compile_options(${target} PRIVATE -w) # The other flavour gives the true warnings.
endfunction()

foreach(flavour IN LISTS FLAVOURS)
    add_objects(${flavour}_library ${flavour} ${headers} "${GENERATED}/library_mocs.cpp")
    if(JOIN_FOR_THREADS AND flavour STREQUAL "threads")
        add_joined(${flavour}_library ${sources})
    else()
        target_sources(${flavour}_library PRIVATE ${sources})
    endif()
    add_dependencies(${flavour}_library library_code)
    add_library(${flavour}_myqt INTERFACE)
    target_link_libraries(${flavour}_myqt INTERFACE ${flavour}_library ${flavour}_given
        $<TARGET_OBJECTS:${flavour}_library> $<TARGET_OBJECTS:${flavour}_given>)
endforeach()
