# Two programs with undefined behaviour. They are built only with AddressSanitizer, which stops
# them at the faulty line. The library need not be instrumented for that.

if(MINIQT_SANITIZE MATCHES "thread|memory" OR CMAKE_CROSSCOMPILING)
    return() # Those sanitizers cannot share a program with this one.
endif()

include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_FLAGS -fsanitize=address)
set(CMAKE_REQUIRED_LINK_OPTIONS -fsanitize=address)
check_cxx_source_compiles("int main() {}" MINIQT_HAVE_ASAN)
if(MSVC OR NOT MINIQT_HAVE_ASAN)
    message(STATUS "No AddressSanitizer: stage 6's demo/mistakes is not built")
    return()
endif()

foreach(mistake stack_order deleted_sender)
    miniqt_add_program(stage6_${mistake} ${mistake}.cpp)
    # Unoptimised, so that the compiler keeps the mistake. With UBSan off, the report is ASan's.
    target_compile_options(stage6_${mistake} PRIVATE -fsanitize=address -fno-sanitize=undefined -O0 -g)
    target_link_options(stage6_${mistake} PRIVATE -fsanitize=address)
endforeach()
