# Copied from stage3_moc_tables/cmake/MiniQtStage.cmake by ./course sync. Edit it there.
# Builds stage ${STAGE}: its generator, its library, its demos and its tests.

include(MiniQtSettings)
include(MiniQtLibrary)
include(MiniQtGenerator)
include(MiniQtAutomoc)

if(MINIQT_HOST_BUILD)
    miniqt_import_generator(stage${STAGE}_moc)
elseif(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "The generator has to run on this machine. Build the project natively "
                        "first, and name that build folder with -DMINIQT_HOST_BUILD=<folder>.")
else()
    miniqt_add_generator(stage${STAGE}_moc)
endif()
miniqt_add_library(stage${STAGE}_core)

# Generated code must match the library, so the library tells whatever links it which generator to
# use. QObject has a Q_OBJECT of its own, so the library is the first to need it.
set_target_properties(stage${STAGE}_core PROPERTIES
    MINIQT_MOC stage${STAGE}_moc
    INTERFACE_MINIQT_MOC stage${STAGE}_moc
    COMPATIBLE_INTERFACE_STRING MINIQT_MOC)
miniqt_automoc(stage${STAGE}_core)

# miniqt_add_program(<name> <source>...)
# Adds an executable that uses this stage's library and generator.
function(miniqt_add_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE stage${STAGE}_core)
    miniqt_automoc(${name})
endfunction()

include(MiniQtDemos)
