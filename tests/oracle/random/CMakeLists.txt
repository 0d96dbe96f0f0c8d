# One driver, built twice: the course's build makes random_miniqt, the oracle's makes random_qt.

set(sources main.cpp node.cpp node.h object_operations.cpp program.cpp signal_operations.cpp)
find_package(Threads REQUIRED)

if(TARGET stage6_core)
    add_executable(random_miniqt ${sources})
    target_link_libraries(random_miniqt PRIVATE stage6_core Threads::Threads)
    miniqt_automoc(random_miniqt)
    # Without Qt there is no trace to compare, but a crash or a sanitizer's report still shows.
    add_test(NAME stage6.RandomPrograms.RunToTheirEnd COMMAND random_miniqt 1 300)
    set_tests_properties(stage6.RandomPrograms.RunToTheirEnd PROPERTIES
        LABELS random TIMEOUT 120 FAIL_REGULAR_EXPRESSION "functors left: [1-9]")
elseif(TARGET Qt5::Core)
    add_executable(random_qt ${sources})
    target_link_libraries(random_qt PRIVATE Qt5::Core Threads::Threads)
    set_target_properties(random_qt PROPERTIES AUTOMOC ON)
endif()
