# Copied from stage3_moc_tables/cmake/MiniQtGenerator.cmake by ./course sync. Edit it there.
# The stage's generator, miniqt-moc: every source under moc/ and carried/moc/.

set(MINIQT_HOST_BUILD "" CACHE PATH
    "A finished native build of the same project, whose generators this build will run")

# miniqt_add_generator(<name>)
function(miniqt_add_generator name)
    # The generator cannot link the library, which needs it to build. They share this one source,
    # so that both spell a signature the same way.
    miniqt_glob(sources moc/*.cpp moc/*.h src/meta/normalize.cpp)
    add_executable(${name} ${sources})
    target_include_directories(${name} PRIVATE moc carried/moc src carried/src . carried)
    set_target_properties(${name} PROPERTIES
        OUTPUT_NAME miniqt-moc
        UNITY_BUILD ${MINIQT_UNITY}
        UNITY_BUILD_BATCH_SIZE 12)
endfunction()

# miniqt_import_generator(<name>)
# Takes the generator from MINIQT_HOST_BUILD instead, as a build for another platform must.
function(miniqt_import_generator name)
    file(RELATIVE_PATH folder "${CMAKE_BINARY_DIR}" "${PROJECT_BINARY_DIR}")
    find_program(generator miniqt-moc PATHS "${MINIQT_HOST_BUILD}/${folder}"
        NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH NO_CACHE)
    if(NOT generator)
        message(FATAL_ERROR "There is no miniqt-moc in ${MINIQT_HOST_BUILD}/${folder}. "
                            "Build the target ${name} there first.")
    endif()
    add_executable(${name} IMPORTED GLOBAL)
    set_target_properties(${name} PROPERTIES IMPORTED_LOCATION "${generator}")
endfunction()
