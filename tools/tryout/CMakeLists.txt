# The project in which ./course try builds a program: on the stage in STAGE_FOLDER, or else on Qt.
#
# ./course copies the program's files to copy/, each under its own full path, runs the generator
# that generator.txt names, and writes one file to units/ for each that is to be compiled.

cmake_minimum_required(VERSION 3.21)
project(Try LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
find_package(Threads REQUIRED)

if(SANITIZE)
    include(CheckCXXSourceCompiles)
    set(CMAKE_REQUIRED_FLAGS -fsanitize=address,undefined)
    check_cxx_source_compiles("int main() {}" HAS_SANITIZERS)
    unset(CMAKE_REQUIRED_FLAGS)
    if(MSVC OR NOT HAS_SANITIZERS)
        unset(HAS_SANITIZERS CACHE)
        message(FATAL_ERROR "<<--sanitize needs a compiler with AddressSanitizer and UBSan, and "
                            "this one lacks them. Choose GCC or Clang with the variable CXX.>>")
    endif()
    add_compile_options(
        -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
    # GCC's check of dynamic types rejects a sound call through a pointer to a second base's member.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-sanitize=vptr>)
endif()

if(STAGE_FOLDER)
    # Programs for Qt 5 expect QVector to be a class of its own, which prints its name.
    add_compile_definitions(MINIQT_QT5_VECTOR)
    add_compile_definitions(MINIQT_OBSERVABLE) # so that --view needs no second library
    add_subdirectory("${STAGE_FOLDER}" library EXCLUDE_FROM_ALL)
    set(library stage${STAGE}_core)
    set(generator stage${STAGE}_moc)
else()
    find_package(Qt5 COMPONENTS Core QUIET)
    if(NOT Qt5_FOUND)
        message(FATAL_ERROR "<<--qt needs Qt 5.15. On Debian or Ubuntu: "
                            "sudo apt install qtbase5-dev>>")
    endif()
    set(library Qt5::Core)
    set(generator Qt5::moc)
endif()
file(GENERATE OUTPUT generator.txt CONTENT
    "$<TARGET_FILE:${generator}>;$<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>")

include("${CMAKE_BINARY_DIR}/program.cmake" OPTIONAL)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${CMAKE_BINARY_DIR}/program.cmake")
include(CheckLinkerFlag)

# add_program(<name> <source>...)
# Adds an executable of those sources, and then the user's.
function(add_program name)
    add_executable(${name} ${ARGN} "${CMAKE_SOURCE_DIR}/unbuffered.cpp" ${UNITS})
    target_include_directories(${name} PRIVATE ${FOLDERS})
    target_link_libraries(${name} PRIVATE ${library} Threads::Threads)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
    if(MSVC)
        target_compile_options(${name} PRIVATE /utf-8)
    else()
        # A debugger, a sanitizer and __FILE__ then name the user's own files, not the copies.
        target_compile_options(${name} PRIVATE -Wall "-ffile-prefix-map=${CMAKE_BINARY_DIR}/copy=")
        check_linker_flag(CXX -fuse-ld=gold HAS_GOLD)
        target_link_options(${name} PRIVATE $<$<BOOL:${HAS_GOLD}>:-fuse-ld=gold>)
    endif()
endfunction()

add_program(program)
if(STAGE GREATER_EQUAL 4)
    add_subdirectory(../view/recorder recorder)
endif()
