# Copied from stage2_macros/cmake/MiniQtSettings.cmake by ./course sync. Edit it there.
# The options of the build, and the compiler flags that follow from them.

option(MINIQT_WERROR "Treat warnings as errors" OFF)
option(MINIQT_UNITY "Compile sources in batches: a faster first build, slower rebuilds" OFF)
set(MINIQT_SANITIZE "" CACHE STRING "What to pass to -fsanitize=, such as address,undefined")

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Everything below is for those who build the course, not for a project that uses the library.
if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

option(BUILD_TESTING "Build the tests" ON)
if(BUILD_TESTING)
    enable_testing()
endif()

if(MSVC)
    add_compile_options(/W3 /utf-8 $<$<BOOL:${MINIQT_WERROR}>:/WX>)
else()
    add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${MINIQT_WERROR}>:-Werror>)
endif()

if(MINIQT_SANITIZE)
    add_compile_options(
        -fsanitize=${MINIQT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${MINIQT_SANITIZE})
    # GCC's check of dynamic types rejects a sound call through a pointer to a second base's member.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-sanitize=vptr>)
endif()
