# Builds your moc from moc/, and has the functions that run it.

set(RUN_MOC "${CMAKE_CURRENT_LIST_DIR}/RunMoc.cmake")

find_files(moc_sources moc *.cpp *.cc *.cxx)
if(ON_QT)
    set(MOC Qt5::moc)
elseif(moc_sources)
    add_objects(moc_objects memory ${moc_sources})
    add_executable(moc)
    target_link_libraries(moc PRIVATE moc_objects memory_given)
    set(MOC moc)
endif()
if(MOC)
    set(MOC_PROGRAM "$<TARGET_FILE:${MOC}>")
endif()

# run_moc(<target> <input> <output>) makes the output when that custom target is built.
function(run_moc target input output)
    get_property(is_known SOURCE "${output}" PROPERTY GENERATED)
    if(NOT is_known)
        add_custom_command(OUTPUT "${output}"
            COMMAND "${CMAKE_COMMAND}" "-DMOC=${MOC_PROGRAM}"
                "-DINPUT=${PROJECT_SOURCE_DIR}/${input}" "-DOUTPUT=${output}" -P "${RUN_MOC}"
            DEPENDS "${input}" ${MOC} COMMENT "moc ${input}" VERBATIM)
        target_sources(${target} PRIVATE "${output}")
        set_property(SOURCE "${output}" PROPERTY HEADER_FILE_ONLY ON)
    endif()
endfunction()

# write_batch(<file> <text>) leaves the file alone if it has that text, so nothing is recompiled.
function(write_batch file text)
    file(CONFIGURE OUTPUT "${file}" CONTENT "@text@" @ONLY)
endfunction()

# code_for_headers(<target> <batch> <header>...)
# The batch includes each header's moc_<stem>.cpp: the one in byhand/, or else the one from moc.
find_files(BY_HAND byhand moc_*.cpp)
function(code_for_headers target batch)
    set(text "")
    foreach(header IN LISTS ARGN)
        cmake_path(GET header STEM LAST_ONLY stem)
        cmake_path(GET header PARENT_PATH folder)
        if("byhand/moc_${stem}.cpp" IN_LIST BY_HAND)
            string(APPEND text "#include \"${PROJECT_SOURCE_DIR}/byhand/moc_${stem}.cpp\"\n")
        elseif(MOC OR header MATCHES "^given/")
            run_moc(${target} "${header}" "${GENERATED}/${folder}/moc_${stem}.cpp")
            string(APPEND text "#include \"${GENERATED}/${folder}/moc_${stem}.cpp\"\n")
        endif()
    endforeach()
    write_batch("${batch}" "${text}")
endfunction()

# code_for_sources(<target> <source>...) serves each source that has #include "<stem>.moc".
function(code_for_sources target)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM LAST_ONLY stem)
        cmake_path(GET source PARENT_PATH folder)
        file(STRINGS "${source}" asks REGEX "^[ \t]*#[ \t]*include[ \t]*\"[^\"]*\\.moc\"")
        if(asks)
            run_moc(${target} "${source}" "${GENERATED}/${folder}/${stem}.moc")
            set_property(SOURCE "${source}" PROPERTY INCLUDE_DIRECTORIES "${GENERATED}/${folder}")
        endif()
    endforeach()
endfunction()
