# Runs `MOC INPUT -o OUTPUT`, and says plainly what went wrong, if anything did.
#
# An output that has not changed keeps its time, so that nothing is compiled again. With FOR_TEST,
# moc may refuse its input: its status goes to OUTPUT.status, and what it printed to OUTPUT.log.

set(SECONDS 10)
set(SANITIZER_STATUS 99)

function(fail what)
    cmake_path(GET INPUT FILENAME name)
    set(printed "")
    if(EXISTS "${OUTPUT}.log")
        file(READ "${OUTPUT}.log" printed LIMIT 60000)
    endif()
    file(REMOVE "${OUTPUT}" "${OUTPUT}.draft" "${OUTPUT}.log")
    message(NOTICE "[moc] ${what}\n[input] ${INPUT}\n${printed}\n[end]")
    message(FATAL_ERROR "There is no generated code for ${name}.")
endfunction()

if(NOT MOC)
    fail(absent)
endif()

set(ENV{ASAN_OPTIONS} "$ENV{ASAN_OPTIONS}:detect_leaks=0:exitcode=${SANITIZER_STATUS}")
set(ENV{UBSAN_OPTIONS} "$ENV{UBSAN_OPTIONS}:exitcode=${SANITIZER_STATUS}")
cmake_path(GET OUTPUT PARENT_PATH folder)
file(MAKE_DIRECTORY "${folder}")
file(REMOVE "${OUTPUT}.draft")
execute_process(COMMAND "${MOC}" "${INPUT}" -o "${OUTPUT}.draft" TIMEOUT ${SECONDS}
    RESULT_VARIABLE status OUTPUT_FILE "${OUTPUT}.log" ERROR_FILE "${OUTPUT}.log")

if(status MATCHES "timeout")
    fail(hung)
elseif(NOT status MATCHES "^[0-9]+$" OR status EQUAL SANITIZER_STATUS)
    fail(crashed)
elseif(FOR_TEST)
    file(WRITE "${OUTPUT}.status" "${status}")
elseif(NOT status EQUAL 0)
    fail(refused)
elseif(NOT EXISTS "${OUTPUT}.draft")
    fail("wrote nothing")
else()
    file(READ "${OUTPUT}.log" printed LIMIT 2000)
    if(printed)
        message(NOTICE "${printed}")
    endif()
endif()

if(EXISTS "${OUTPUT}.draft")
    file(COPY_FILE "${OUTPUT}.draft" "${OUTPUT}" ONLY_IF_DIFFERENT)
endif()
