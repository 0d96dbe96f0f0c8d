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

foreach(flavour IN LISTS FLAVOURS)
    add_objects(${flavour}_library ${flavour} ${sources} ${headers} "${GENERATED}/library_mocs.cpp")
    add_dependencies(${flavour}_library library_code)
    add_library(${flavour}_myqt INTERFACE)
    target_link_libraries(${flavour}_myqt INTERFACE ${flavour}_library ${flavour}_given
        $<TARGET_OBJECTS:${flavour}_library> $<TARGET_OBJECTS:${flavour}_given>)
endforeach()
