# Copied from stage3_moc_tables/cmake/MiniQtRunMoc.cmake by ./course sync. Edit it there.
# The build-time half of miniqt_automoc(): cmake -DOUT=<folder> -P MiniQtRunMoc.cmake
#
# It reads ${OUT}/settings.cmake and writes, in the same folder:
#   include/       name.moc and moc_name.cpp, for the sources that include them
#   all_mocs.cpp   which includes the code for all other headers
#   stamp.d        every file that was read, so that the build knows when to run this again
# The generator runs only for inputs that changed, and only output that differs is replaced.

cmake_minimum_required(VERSION 3.21)
include("${OUT}/settings.cmake")
if(NOT MOC)
    message(FATAL_ERROR "miniqt_automoc: ${TARGET_NAME} does not link the library. "
                        "Add target_link_libraries(${TARGET_NAME} PRIVATE MiniQt::Core).")
endif()

set(HEADER_SUFFIXES h hpp hh hxx)
set(MARKER "Q_(OBJECT|GADGET|NAMESPACE)")
set(MOC_INCLUDE "^[ \t]*#[ \t]*include[ \t]*[\"<]([^\">]*\\.moc|([^\">]*/)?moc_[^\">/]*\\.cpp)[\">]")

list(FILTER INCLUDE_DIRS EXCLUDE REGEX "^$")
list(FILTER DEFINITIONS EXCLUDE REGEX "^$")
list(REMOVE_ITEM INCLUDE_DIRS "${OUT}/include")
list(TRANSFORM INCLUDE_DIRS PREPEND "-I;" OUTPUT_VARIABLE include_flags)
list(TRANSFORM DEFINITIONS PREPEND "-D;" OUTPUT_VARIABLE definition_flags)
list(FILTER MOC_OPTIONS INCLUDE REGEX "^--no-warnings$")
set(COMMAND_LINE "${MOC}" ${MOC_OPTIONS} ${include_flags} ${definition_flags})

function(write_if_different file content)
    if(EXISTS "${file}")
        file(READ "${file}" old_content)
    endif()
    if(NOT "${old_content}" STREQUAL "${content}")
        file(WRITE "${file}" "${content}")
    endif()
endfunction()

# Sets <variable> to the lines of <file> that match <pattern>.
function(matching_lines variable file pattern)
    file(READ "${file}" first_bytes LIMIT 2 HEX)
    if(first_bytes MATCHES "fffe|feff") # UTF-16, which CMake detects if it is told no encoding.
        file(STRINGS "${file}" lines REGEX "${pattern}")
    else()
        file(STRINGS "${file}" lines REGEX "${pattern}" ENCODING UTF-8)
    endif()
    set(${variable} "${lines}" PARENT_SCOPE)
endfunction()

# Sets <variable> to the files that a rule in Make's syntax depends on.
function(read_depfile variable depfile)
    file(READ "${depfile}" rule)
    string(REGEX REPLACE "\\\\\r?\n" " " rule "${rule}")
    string(REGEX MATCHALL "(\\\\.|[^ \t\r\n])+" files "${rule}")
    list(FILTER files EXCLUDE REGEX ":$")
    list(TRANSFORM files REPLACE "\\\\([ #])" "\\1")
    list(TRANSFORM files REPLACE "\\$\\$" "$")
    set(${variable} "${files}" PARENT_SCOPE)
endfunction()

function(write_depfile depfile output)
    set(files "${output}:" ${ARGN})
    list(REMOVE_DUPLICATES files)
    list(TRANSFORM files REPLACE "([ #])" "\\\\\\1")
    list(TRANSFORM files REPLACE "\\$" "$$")
    list(JOIN files " " rule)
    file(WRITE "${depfile}" "${rule}\n")
endfunction()

# Sets <variable> to whether <draft> is newer than all that it was made from.
function(is_up_to_date variable draft)
    set(${variable} FALSE PARENT_SCOPE)
    if(EXISTS "${draft}" AND EXISTS "${draft}.d")
        read_depfile(inputs "${draft}.d")
        foreach(input IN LISTS inputs ITEMS "${MOC}" "${OUT}/command_line")
            if("${input}" IS_NEWER_THAN "${draft}")
                return()
            endif()
        endforeach()
        set(${variable} TRUE PARENT_SCOPE)
    endif()
endfunction()

# Brings the code for <input> up to date and sets `code` to it. The draft is named after the whole
# path, because two folders may hold headers of the same name.
function(generate input)
    string(MD5 hash "${input}")
    string(SUBSTRING ${hash} 0 8 hash)
    cmake_path(GET input STEM LAST_ONLY name)
    set(draft "${OUT}/drafts/${name}_${hash}")
    is_up_to_date(up_to_date "${draft}")
    if(NOT up_to_date)
        message(VERBOSE "miniqt-moc ${input}")
        file(REMOVE "${draft}")
        execute_process(COMMAND ${COMMAND_LINE} --depfile "${draft}.d" -o "${draft}" "${input}"
                        RESULT_VARIABLE failure)
        if(failure)
            message(FATAL_ERROR "miniqt-moc failed (${failure}) on ${input}")
        endif()
    endif()
    read_depfile(inputs "${draft}.d")
    set_property(GLOBAL APPEND PROPERTY files_read ${inputs})
    file(READ "${draft}" code)
    set(code "${code}" PARENT_SCOPE)
    set(unique_name "${name}_${hash}" PARENT_SCOPE)
endfunction()

# Sets <variable> to the first header called <name> in one of the folders, or to nothing.
function(find_header variable name)
    set(${variable} "" PARENT_SCOPE)
    foreach(folder IN LISTS ARGN)
        foreach(suffix IN LISTS HEADER_SUFFIXES)
            if(EXISTS "${folder}/${name}.${suffix}")
                cmake_path(SET header NORMALIZE "${folder}/${name}.${suffix}")
                set(${variable} "${header}" PARENT_SCOPE)
                return()
            endif()
        endforeach()
    endforeach()
endfunction()

# Sets <variable> to the file that `#include "<included>"` in <source> asks to have processed.
function(input_for_include variable source included)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET source STEM LAST_ONLY name)
    if(included MATCHES "^(.*/)?moc_([^/]*)\\.cpp$")
        set(header_name "${CMAKE_MATCH_1}${CMAKE_MATCH_2}")
        find_header(input "${header_name}" "${folder}" ${INCLUDE_DIRS})
        if(NOT input)
            message(FATAL_ERROR "${source} includes \"${included}\", but there is no "
                                "${header_name}.h beside it or in an include directory.")
        endif()
    elseif(included STREQUAL "${name}.moc")
        set(input "${source}")
    else()
        message(FATAL_ERROR "${source} includes \"${included}\"; its own is \"${name}.moc\".")
    endif()
    set(${variable} "${input}" PARENT_SCOPE)
endfunction()

# Generates what <source> includes. `served` lists the inputs whose code has a place by now.
function(serve_includes source)
    matching_lines(lines "${source}" "${MOC_INCLUDE}")
    foreach(line IN LISTS lines)
        if(NOT line MATCHES "${MOC_INCLUDE}")
            continue()
        endif()
        set(included "${CMAKE_MATCH_1}")
        input_for_include(input "${source}" "${included}")
        get_property(rival GLOBAL PROPERTY "input_of_${included}")
        if(rival AND NOT rival STREQUAL input)
            message(FATAL_ERROR "\"${included}\" would be made from both ${rival} and ${input}. "
                                "Rename one of them.")
        endif()
        set_property(GLOBAL PROPERTY "input_of_${included}" "${input}")
        generate("${input}")
        write_if_different("${OUT}/include/${included}" "${code}")
        list(APPEND served "${input}")
    endforeach()
    set(served "${served}" PARENT_SCOPE)
endfunction()

# Sets <variable> to the files among the rest that exist, as absolute paths.
function(existing_files variable)
    set(files "")
    foreach(file IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH file BASE_DIRECTORY "${SOURCE_DIR}" NORMALIZE)
        if(EXISTS "${file}")
            list(APPEND files "${file}")
        endif()
    endforeach()
    set(${variable} "${files}" PARENT_SCOPE)
endfunction()

file(MAKE_DIRECTORY "${OUT}/drafts")
write_if_different("${OUT}/command_line" "${COMMAND_LINE}")
existing_files(skipped ${SKIPPED})
existing_files(files ${SOURCES})
list(REMOVE_ITEM files ${skipped})
list(FILTER files INCLUDE REGEX "\\.(cpp|cc|cxx|h|hpp|hh|hxx)$")
set(sources "${files}")
list(FILTER sources INCLUDE REGEX "\\.(cpp|cc|cxx)$")

set(served "")
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET source STEM LAST_ONLY name)
    find_header(public_header "${name}" "${folder}")
    find_header(private_header "${name}_p" "${folder}")
    list(APPEND files ${public_header} ${private_header})
    serve_includes("${source}")
endforeach()
list(REMOVE_DUPLICATES files)
set_property(GLOBAL APPEND PROPERTY files_read ${files})
list(REMOVE_ITEM files ${served} ${skipped})

set(all_mocs "// The generated code that no source of ${TARGET_NAME} includes.\n")
foreach(file IN LISTS files)
    matching_lines(marked "${file}" "${MARKER}")
    if(marked STREQUAL "")
        continue()
    endif()
    generate("${file}")
    if(NOT code MATCHES "staticMetaObject")
        continue() # The marker was in a comment, a string or a branch that is switched off.
    elseif(file IN_LIST sources)
        cmake_path(GET file STEM LAST_ONLY name)
        message(FATAL_ERROR "${file} has a class that needs generated code. "
                            "End the file with: #include \"${name}.moc\"")
    endif()
    write_if_different("${OUT}/headers/moc_${unique_name}.cpp" "${code}")
    # Ninja watches all_mocs.cpp, not what it includes, so new code has to change that file too.
    string(MD5 digest "${code}")
    string(APPEND all_mocs "#include \"headers/moc_${unique_name}.cpp\" // ${digest}\n")
endforeach()
write_if_different("${OUT}/all_mocs.cpp" "${all_mocs}")

# The rule promised these files, and would run on every build if one were missing.
foreach(name IN LISTS INCLUDABLE)
    if(NOT EXISTS "${OUT}/include/${name}")
        file(WRITE "${OUT}/include/${name}" "#error Only a listed source may include ${name}\n")
    endif()
endforeach()

get_property(files_read GLOBAL PROPERTY files_read)
write_depfile("${OUT}/stamp.d" "${OUT}/stamp" ${files_read})
# For Make, CMake 3 adds each new stamp.d to its record of the old ones, so that a deleted header
# would run this script on every build. Without the record it reads the current files afresh.
file(REMOVE "${OUT}/../CMakeFiles/${TARGET_NAME}.dir/compiler_depend.internal")
file(TOUCH "${OUT}/stamp")
