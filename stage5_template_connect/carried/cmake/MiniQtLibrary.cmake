# Copied from stage2_macros/cmake/MiniQtLibrary.cmake by ./course sync. Edit it there.
# The stage's library: every source under src/ and support/, its own and the carried ones.

include(MiniQtForwardingHeaders)

# miniqt_glob(<variable> <pattern>...)
# Finds the stage's own files and its carried ones. The build notices files that come or go.
function(miniqt_glob variable)
    list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/" OUTPUT_VARIABLE own)
    list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/carried/" OUTPUT_VARIABLE carried)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${own} ${carried})
    list(FILTER files EXCLUDE REGEX "/\\.[^/]*$") # An editor's lock or backup.
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# miniqt_add_library(<name>)
function(miniqt_add_library name)
    miniqt_glob(sources src/*.cpp support/*.cpp)
    miniqt_glob(headers src/*.h support/*.h)
    miniqt_write_forwarding_headers("${PROJECT_BINARY_DIR}/include/QtCore" ${headers})

    add_library(${name} ${sources} ${headers})
    target_compile_features(${name} PUBLIC cxx_std_17)
    target_include_directories(${name} PUBLIC
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>"
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/carried/src>"
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" # These two are for "support/...".
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/carried>"
        "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include/QtCore>"
        "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>")
    set_target_properties(${name} PROPERTIES
        POSITION_INDEPENDENT_CODE ON
        CXX_VISIBILITY_PRESET default # Even in a project that hides its own: nothing is marked.
        UNITY_BUILD ${MINIQT_UNITY}
        UNITY_BUILD_BATCH_SIZE 16)
    # Otherwise GCC inlines no exported function of position-independent code, lest it be replaced.
    target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endfunction()
