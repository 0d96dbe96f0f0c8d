# For ./course try --mine, which copies a program to build/mine/ and describes it in program.cmake.

add_custom_target(library)
add_dependencies(library memory_library memory_given ${MOC})

set(mine "${PROJECT_BINARY_DIR}/mine")
if(NOT EXISTS "${mine}/program.cmake")
    file(WRITE "${mine}/program.cmake" "")
endif()
include("${mine}/program.cmake")

add_objects(mine_objects memory ${UNITS} "${HARNESS}/unbuffered.cpp")
target_include_directories(mine_objects PRIVATE ${FOLDERS} "${mine}/whole" "${mine}/parts")
add_executable(mine EXCLUDE_FROM_ALL)
target_link_libraries(mine PRIVATE mine_objects memory_myqt)
set_target_properties(mine PROPERTIES OUTPUT_NAME program RUNTIME_OUTPUT_DIRECTORY "$<1:${mine}>")
