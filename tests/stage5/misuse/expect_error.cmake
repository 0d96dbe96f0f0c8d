# Runs the compiler command COMPILE. Passes if it reports exactly one error: a failed static_assert
# whose message contains MESSAGE.

set(ENV{LC_ALL} C)
execute_process(COMMAND ${COMPILE} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
string(REPLACE ";" "," lines "${output}")
string(REGEX MATCHALL ": (fatal )?error[: ][^\n]*" errors "${lines}")
list(LENGTH errors count)

if(status EQUAL 0)
    message(FATAL_ERROR "The misuse compiled.")
elseif(NOT errors MATCHES "${MESSAGE}")
    message(FATAL_ERROR "No static_assert says \"${MESSAGE}\":\n${output}")
elseif(NOT count EQUAL 1)
    message(FATAL_ERROR "The message is buried among ${count} errors:\n${output}")
endif()
