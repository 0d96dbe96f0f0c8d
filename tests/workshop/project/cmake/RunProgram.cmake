# For CTest: runs PROGRAM, and compares what it prints with the file EXPECTED.

execute_process(COMMAND "${PROGRAM}" TIMEOUT 30
    RESULT_VARIABLE status OUTPUT_VARIABLE printed ERROR_VARIABLE printed)
file(READ "${EXPECTED}" expected)
string(REPLACE "\r" "" printed "${printed}")
if(NOT status EQUAL 0 OR NOT printed STREQUAL expected)
    message(NOTICE "It printed:\n${printed}\nIt should print:\n${expected}")
    message(FATAL_ERROR "The program does not do what it should. Its status is ${status}.")
endif()
