if(MINIQT_SANITIZE)
    target_compile_definitions(${SUITE_TARGET} PRIVATE MINIQT_SANITIZED)
endif()

# Each program of demo/mistakes must be caught by AddressSanitizer, and its cure must run clean.
function(expect_caught mistake report)
    if(TARGET stage6_${mistake})
        add_test(NAME stage6.Mistake.${mistake}_is_caught COMMAND stage6_${mistake})
        # On some systems the sanitizer aborts, which CTest would count as a failure.
        set_tests_properties(stage6.Mistake.${mistake}_is_caught PROPERTIES
            ENVIRONMENT ASAN_OPTIONS=abort_on_error=0
            PASS_REGULAR_EXPRESSION "AddressSanitizer: ${report}")
        add_test(NAME stage6.Mistake.${mistake}_is_cured COMMAND stage6_${mistake} cured)
    endif()
endfunction()

expect_caught(stack_order "bad-free")
expect_caught(deleted_sender "heap-use-after-free")
