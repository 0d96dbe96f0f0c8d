# The compile-failure tests. They run the compiler's front end only, on misuse/misuses.cpp.

if(MSVC)
    set(check_syntax /nologo /std:c++17 /Zs)
else()
    set(check_syntax -std=c++17 -fsyntax-only)
endif()
if(CMAKE_OSX_SYSROOT)
    list(APPEND check_syntax -isysroot "${CMAKE_OSX_SYSROOT}")
endif()
separate_arguments(user_flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
get_target_property(include_flags ${SUITE_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES)
list(TRANSFORM include_flags REPLACE "^\\$<BUILD_INTERFACE:(.*)>$" "-I\\1")
list(FILTER include_flags INCLUDE REGEX "^-I")
set(compile "${CMAKE_CXX_COMPILER}" ${user_flags} ${check_syntax} ${include_flags}
    "${SUITE_DIR}/misuse/misuses.cpp")

add_test(NAME stage${STAGE}.Misuse.EveryTwinCompiles COMMAND ${compile})

function(expect_static_assert misuse message)
    add_test(NAME stage${STAGE}.Misuse.${misuse}
        COMMAND "${CMAKE_COMMAND}" "-DCOMPILE=${compile};-D${misuse}" "-DMESSAGE=${message}"
                -P "${SUITE_DIR}/misuse/expect_error.cmake")
endfunction()

expect_static_assert(MEMBER_WANTS_MORE_ARGUMENTS "The slot requires more arguments")
expect_static_assert(FUNCTION_WANTS_MORE_ARGUMENTS "The slot requires more arguments")
expect_static_assert(ARGUMENT_DOES_NOT_CONVERT "Signal and slot arguments are not compatible")
expect_static_assert(ARGUMENT_NEEDS_A_DOWNCAST "Signal and slot arguments are not compatible")
expect_static_assert(SLOT_WOULD_CHANGE_A_VALUE_ARGUMENT "Signal and slot arguments are not compatible")
expect_static_assert(LAMBDA_WANTS_MORE_ARGUMENTS "The functor cannot be called")
expect_static_assert(LAMBDA_ARGUMENT_DOES_NOT_CONVERT "The functor cannot be called")
expect_static_assert(MEMBER_RESULT_DOES_NOT_CONVERT "Return type of the slot is not compatible")
expect_static_assert(LAMBDA_RESULT_DOES_NOT_CONVERT "Return type of the slot is not compatible")
expect_static_assert(RECEIVER_IS_NO_QOBJECT "The class of a member function slot must derive from QObject")
expect_static_assert(SENDER_LACKS_Q_OBJECT "No Q_OBJECT in the class with the signal")
expect_static_assert(FROM_SIGNAL_LACKS_Q_OBJECT "No Q_OBJECT in the class with the signal")
