# Why QSlotObjectBase holds a function pointer instead of having virtual functions:
#
#     cmake --build build --target stage5_code_size

set(slot_types 200)

# Measure what would be shipped, whatever the build type: optimised, stripped, no sanitizer.
foreach(property COMPILE_OPTIONS LINK_OPTIONS)
    get_directory_property(options ${property})
    list(FILTER options EXCLUDE REGEX "sanitize|frame-pointer")
    set_directory_properties(PROPERTIES ${property} "${options}")
endforeach()

foreach(design function_pointer virtual_base)
    add_executable(stage5_${design} ${design}.cpp)
    target_compile_definitions(stage5_${design} PRIVATE SLOT_TYPES=${slot_types})
    if(NOT MSVC)
        target_compile_options(stage5_${design} PRIVATE -O2 -g0)
        target_link_options(stage5_${design} PRIVATE $<$<NOT:$<PLATFORM_ID:Darwin>>:-s>)
    endif()
    add_test(NAME stage5_${design} COMMAND stage5_${design})
endforeach()

set(report "${CMAKE_COMMAND}" -DSLOT_TYPES=${slot_types}
    "-DPOINTER_OBJECT=$<TARGET_OBJECTS:stage5_function_pointer>"
    "-DVIRTUAL_OBJECT=$<TARGET_OBJECTS:stage5_virtual_base>"
    "-DPOINTER_PROGRAM=$<TARGET_FILE:stage5_function_pointer>"
    "-DVIRTUAL_PROGRAM=$<TARGET_FILE:stage5_virtual_base>"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/report.cmake")
add_custom_target(stage5_code_size COMMAND ${report} VERBATIM)
add_test(NAME stage5_code_size COMMAND ${report})
