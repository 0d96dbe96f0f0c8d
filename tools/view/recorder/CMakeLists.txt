# Adds the program `recorded`: the files in UNITS, with the recorder for the stage that STAGE names.

set(further stage4.cpp)
if(STAGE EQUAL 6)
    set(further stage6.cpp)
endif()
add_library(recorder OBJECT
    arguments.cpp identities.cpp journal.cpp messages.cpp system.cpp ${further} recorder.cpp)
target_link_libraries(recorder PUBLIC ${library})
set_target_properties(recorder PROPERTIES UNITY_BUILD ${MINIQT_UNITY})

add_program(recorded start.cpp)
target_link_libraries(recorded PRIVATE recorder)
target_compile_definitions(recorded PRIVATE qInstallMessageHandler=qInstallRecordedMessageHandler)

# At a fixed address, the calls in a backtrace can be looked up in the file as they are.
if(NOT MSVC AND NOT APPLE)
    check_linker_flag(CXX -no-pie HAS_NO_PIE)
    target_link_options(recorded PRIVATE $<$<BOOL:${HAS_NO_PIE}>:-no-pie>)
endif()
