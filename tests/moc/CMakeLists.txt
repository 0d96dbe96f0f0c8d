# The generator's own tests. Its front end is the same in every stage, so the Python tests run on
# stage 3's. What it writes differs, so that is compiled and run on the first and the last stage.

set_directory_properties(PROPERTIES LABELS moc)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

if(TARGET stage3_moc)
    file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
    foreach(script IN LISTS scripts)
        cmake_path(GET script STEM name)
        add_test(NAME moc.${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
            COMMAND Python3::Interpreter -m unittest discover -s tests/moc -p ${name}.py)
        # CTest gives the folder's labels only to tests that run in its build folder.
        set_tests_properties(moc.${name} PROPERTIES TIMEOUT 900 LABELS moc
            ENVIRONMENT "MINIQT_MOC=$<TARGET_FILE:stage3_moc>;MINIQT_SANITIZE=${MINIQT_SANITIZE}")
    endforeach()
endif()

foreach(stage IN ITEMS stage3 stage6)
    if(TARGET ${stage}_core)
        add_executable(${stage}_generated_code generated_code_internals_test.cpp
            unusual.h headers/macros.h headers/methods.h headers/properties.h)
        target_link_libraries(${stage}_generated_code PRIVATE ${stage}_core)
        miniqt_automoc(${stage}_generated_code)
        miniqt_use_googletest(${stage}_generated_code)
        miniqt_discover_tests(${stage}_generated_code moc.${stage})
    endif()
endforeach()
