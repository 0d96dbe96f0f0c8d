# Prints the sizes of the two designs and their ratio. Fails if the function pointer is not smaller.

function(compare_sizes what pointer_file virtual_file)
    file(SIZE "${pointer_file}" pointer)
    file(SIZE "${virtual_file}" virtual)
    math(EXPR tenths "(10 * ${virtual} + ${pointer} / 2) / ${pointer}")
    math(EXPR whole "${tenths} / 10")
    math(EXPR tenth "${tenths} % 10")
    math(EXPR extra "(${virtual} - ${pointer}) / ${SLOT_TYPES}")
    message(STATUS "${what}: function pointer ${pointer} bytes, virtual base ${virtual} bytes, "
        "ratio ${whole}.${tenth} (${extra} bytes more for each type)")
    if(NOT pointer LESS virtual)
        message(FATAL_ERROR "With this compiler the function pointer saves nothing.")
    endif()
endfunction()

message(STATUS "${SLOT_TYPES} types of slot object")
compare_sizes("Object file" "${POINTER_OBJECT}" "${VIRTUAL_OBJECT}")
compare_sizes("Linked program" "${POINTER_PROGRAM}" "${VIRTUAL_PROGRAM}")
