# Copied from stage3_moc_tables/cmake/MiniQtAutomoc.cmake by ./course sync. Edit it there.
# miniqt_automoc(<target>)
#
# Runs miniqt-moc for <target>, which must link the library, and compiles what it generates. The
# rules are those of CMake's AUTOMOC for Qt:
#
#   - A header with Q_OBJECT, Q_GADGET or Q_NAMESPACE is processed if the target lists it, or lists
#     name.cpp and the header is name.h or name_p.h beside it.
#   - Its code is compiled on its own, unless a source says `#include "moc_name.cpp"`.
#   - A name.cpp that has such a class itself ends with `#include "name.moc"`.
#   - A file with the source property SKIP_AUTOMOC is left alone.
#   - Of the target property AUTOMOC_MOC_OPTIONS, --no-warnings counts. The rest is for Qt's moc.
#
# Which files those are changes with every edit, so MiniQtRunMoc.cmake decides it during the build.

cmake_policy(VERSION 3.21)

function(miniqt_automoc target)
    if(NOT TARGET ${target})
        message(FATAL_ERROR "miniqt_automoc: there is no target '${target}'. "
                            "Call it after add_executable() or add_library().")
    endif()
    get_target_property(folder ${target} SOURCE_DIR)
    if(NOT folder STREQUAL CMAKE_CURRENT_SOURCE_DIR)
        message(FATAL_ERROR "miniqt_automoc: call it in ${folder}, where '${target}' is created.")
    endif()
    get_target_property(already_called ${target} MINIQT_AUTOMOC)
    if(NOT already_called)
        set_target_properties(${target} PROPERTIES MINIQT_AUTOMOC ON AUTOMOC OFF)
        # Wait for the end of this CMakeLists.txt, when the target has all its sources.
        cmake_language(EVAL CODE "cmake_language(DEFER CALL miniqt_add_moc_rule ${target})")
    endif()
endfunction()

# Sets `skipped` to the files marked SKIP_AUTOMOC, and `includable` to the generated files that
# <sources> might include. Ninja must know beforehand every file that a rule may change.
function(miniqt_survey_sources sources)
    set(skipped "")
    set(includable "")
    string(GENEX_STRIP "${sources}" sources)
    foreach(source IN LISTS sources)
        get_source_file_property(skip "${source}" SKIP_AUTOMOC)
        cmake_path(GET source STEM LAST_ONLY name)
        if(skip)
            list(APPEND skipped "${source}")
        elseif(source MATCHES "\\.(cpp|cc|cxx)$")
            list(APPEND includable "${name}.moc" "moc_${name}.cpp" "moc_${name}_p.cpp")
        else()
            list(APPEND includable "moc_${name}.cpp")
        endif()
    endforeach()
    list(REMOVE_DUPLICATES includable)
    set(skipped "${skipped}" PARENT_SCOPE)
    set(includable "${includable}" PARENT_SCOPE)
endfunction()

function(miniqt_add_moc_rule target)
    set(out "${CMAKE_CURRENT_BINARY_DIR}/${target}_automoc")
    if(CMAKE_CONFIGURATION_TYPES)
        string(APPEND out "/$<CONFIG>")
    endif()
    set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/MiniQtRunMoc.cmake")
    set(moc "$<TARGET_PROPERTY:${target},MINIQT_MOC>")
    set(moc_file "$<$<BOOL:${moc}>:$<TARGET_FILE:${moc}>>")
    get_property(sources TARGET ${target} PROPERTY SOURCES)
    miniqt_survey_sources("${sources}")
    # What the compiler defines unasked, as far as a header is likely to test it.
    set(predefined __cplusplus=201703L
        "$<$<BOOL:${WIN32}>:_WIN32>" "$<$<PLATFORM_ID:Linux>:__linux__>"
        "$<$<PLATFORM_ID:Darwin>:__APPLE__>")

    file(GENERATE OUTPUT "${out}/settings.cmake" CONTENT "
set(TARGET_NAME ${target})
set(MOC [==[${moc_file}]==])
set(MOC_OPTIONS [==[$<TARGET_PROPERTY:${target},AUTOMOC_MOC_OPTIONS>]==])
set(SOURCE_DIR [==[${CMAKE_CURRENT_SOURCE_DIR}]==])
set(SOURCES [==[${sources}]==])
set(SKIPPED [==[${skipped}]==])
set(INCLUDABLE [==[${includable}]==])
set(INCLUDE_DIRS [==[$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>]==])
set(DEFINITIONS [==[${predefined};$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>]==])
" CONDITION $<COMPILE_LANGUAGE:CXX> TARGET ${target})

    list(TRANSFORM includable PREPEND "${out}/include/")
    add_custom_command(
        OUTPUT "${out}/stamp"
        BYPRODUCTS "${out}/all_mocs.cpp" ${includable}
        COMMAND "${CMAKE_COMMAND}" "-DOUT=${out}" -P "${script}"
        DEPENDS "${moc}" "${script}" "${out}/settings.cmake"
        DEPFILE "${out}/stamp.d"
        COMMENT "Running miniqt-moc for ${target}"
        VERBATIM)
    target_sources(${target} PRIVATE "${out}/stamp" "${out}/all_mocs.cpp")
    target_include_directories(${target} PRIVATE "${out}/include")
endfunction()
