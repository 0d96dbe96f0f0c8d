# Copied from stage2_macros/cmake/MiniQtForwardingHeaders.cmake by ./course sync. Edit it there.
# Qt programs say `#include <QObject>`; our file is object/qobject.h. One-line headers in the build
# folder bridge the two. A header lists its Qt names in its opening comment:
#
#     /// Include as: <QEvent> <QChildEvent> <qcoreevent.h>
#
# Each name also works in lower case with `.h`. Several headers may answer to one name.
# A second path by which programs know a header is given in the same way:
#
#     /// Also found as: "events/qevent.h"
#
# Those lines are read when CMake configures, so run it again after changing one.

# Sets <variable> to the names that <header> answers to, besides its topic-qualified one.
function(miniqt_forwarding_names variable header)
    cmake_path(GET header FILENAME file_name)
    if(file_name MATCHES "_p\\.h$")
        set(${variable} private/${file_name} PARENT_SCOPE)
        return()
    endif()

    file(STRINGS "${header}" lines REGEX "^/// .*Include as:")
    string(REGEX MATCHALL "<[A-Za-z0-9_.]+>" names "${lines}")
    list(TRANSFORM names REPLACE "[<>]" "")
    list(TRANSFORM names TOLOWER OUTPUT_VARIABLE lower_case_names)
    list(TRANSFORM lower_case_names APPEND .h REGEX "^[^.]+$")
    if(names)
        list(APPEND names ${lower_case_names} ${file_name})
        list(REMOVE_DUPLICATES names)
    endif()
    set(${variable} ${names} PARENT_SCOPE)
endfunction()

# Sets <variable> to the other paths that lead to <header>.
function(miniqt_other_paths variable header)
    file(STRINGS "${header}" lines REGEX "^/// Also found as:")
    string(REGEX MATCHALL "[a-z]+/[a-z_]+\\.h" paths "${lines}")
    set(${variable} ${paths} PARENT_SCOPE)
endfunction()

# miniqt_write_forwarding_headers(<folder> <header>...)
# Also writes <QtCore>, which includes every header that has a Qt name. A file whose content stays
# the same is not touched, so nothing recompiles.
function(miniqt_write_forwarding_headers folder)
    set(all_names QtCore)
    foreach(header IN LISTS ARGN)
        string(REGEX MATCH "(support/)?[^/]+/[^/]+$" path "${header}") # topic/file.h
        miniqt_forwarding_names(names "${header}")
        miniqt_other_paths(other_paths "${header}")
        foreach(name IN LISTS names other_paths)
            string(APPEND content_of_${name} "#include \"${path}\"\n")
        endforeach()
        if(names AND NOT names MATCHES "^private/")
            string(APPEND content_of_QtCore "#include \"${path}\"\n")
        endif()
        list(APPEND all_names ${names} ${other_paths})
    endforeach()

    file(GLOB_RECURSE left_over RELATIVE "${folder}" "${folder}/*")
    list(REMOVE_ITEM left_over ${all_names})
    foreach(name IN LISTS left_over)
        file(REMOVE "${folder}/${name}")
    endforeach()
    foreach(name IN LISTS all_names)
        file(CONFIGURE OUTPUT "${folder}/${name}" CONTENT "${content_of_${name}}")
    endforeach()
endfunction()
