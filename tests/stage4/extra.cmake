# MINIQT_TRACE is read when a program starts, so each of these tests runs one of the suite's anew.

function(expect_trace name value test property)
    set(name stage${STAGE}.Trace.${name})
    add_test(NAME ${name} COMMAND ${SUITE_TARGET} --gtest_filter=${test})
    string(JOIN "" pattern ${ARGN})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT MINIQT_TRACE=${value} ${property} "${pattern}")
endfunction()

set(next "\r?\n.[a-z]+. ") # The end of a line, and the next one's prefix.

expect_trace(ShowsEachStepOfAConnect 1 Connect.SignaturesAreNormalisedWhenTheFirstLookupFails
    PASS_REGULAR_EXPRESSION
    "connect Sender to Receiver${next}"
    "  .2pair[^\n]*: code 2, a signal${next}"
    "    look up in Sender: not found${next}"
    "    retry as pair.int,QString.${next}"
    "    look up in Sender: row 3 of Sender, method index [0-9]+, signal index 6${next}"
    "  .1takeBoth.int,QString..: code 1, a slot${next}"
    "    look up in Receiver: row 4 of Receiver, method index [0-9]+${next}"
    "  link signal index 6 of Sender to takeBoth.int,QString. of Receiver")

expect_trace(IndentsANestedEmit 1 Connect.ASignalMayBeForwardedToAnotherSignal
    PASS_REGULAR_EXPRESSION
    "emit pair.int,QString. of Sender: activate signal index 6, 1 connection${next}"
    "  call number.int. of Sender${next}"
    "    emit number.int. of Sender: activate signal index 4, 1 connection${next}"
    "      call take.int. of Receiver${next}"
    "emit destroyed")

expect_trace(SaysWhenASenderIsBlocked 1 Blocking.DropsEmitsInsteadOfSavingThem
    PASS_REGULAR_EXPRESSION "emit fired.. of Sender: activate signal index 3, blocked")

expect_trace(IsOffWhenSetToZero 0 Connect.TheSlotRunsOncePerEmit
    FAIL_REGULAR_EXPRESSION "activate signal" "| 0 tests")
