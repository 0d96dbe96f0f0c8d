# Builds stage ${STAGE}: its library, its demos and its tests.

include(MiniQtSettings)
include(MiniQtLibrary)

miniqt_add_library(stage${STAGE}_core)

# miniqt_add_program(<name> <source>...)
# Adds an executable that uses this stage's library.
function(miniqt_add_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE stage${STAGE}_core)
endfunction()

include(MiniQtDemos)
