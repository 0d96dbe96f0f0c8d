# The tests of ./course and of the CMake helpers: each test_*.py is one CTest test.
# Those that build small projects borrow stage 3's finished generator and library.

find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

set(environment
    "COURSE_LANG=en"
    "CXX=${CMAKE_CXX_COMPILER}"
    "MINIQT_SANITIZE=${MINIQT_SANITIZE}"
    "MINIQT_STAGE3_MOC=$<TARGET_FILE:stage3_moc>"
    "MINIQT_STAGE3_LIBRARY=$<TARGET_FILE:stage3_core>"
    "MINIQT_STAGE3_INCLUDES=$<JOIN:$<TARGET_PROPERTY:stage3_core,INTERFACE_INCLUDE_DIRECTORIES>,|>")

file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME tools.${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
        COMMAND Python3::Interpreter -m unittest discover -s tests/tools -p ${name}.py)
    set_tests_properties(tools.${name} PROPERTIES
        LABELS tools ENVIRONMENT "${environment}" TIMEOUT 900)
endforeach()

# These build exercises over and over, so ./course test runs them only with --all.
set_property(TEST tools.test_exercise_runner tools.test_grade_builds APPEND PROPERTY LABELS slow)
