# The suite tests the demo's widget family and counts allocations as the demo does. The four files
# are small, so they are compiled as one.
cmake_path(SET demo NORMALIZE "${SUITE_DIR}/../../stage2_macros/demo")
set(widgets "${demo}/widget.cpp" "${demo}/button.cpp" "${demo}/checkbox.cpp" "${demo}/allocations.cpp")

target_sources(${SUITE_TARGET} PRIVATE ${widgets})
target_include_directories(${SUITE_TARGET} PRIVATE "${demo}")
set_source_files_properties(${widgets} PROPERTIES UNITY_GROUP widgets)
set_target_properties(${SUITE_TARGET} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
