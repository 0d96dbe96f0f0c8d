# The Debug exercises on Qt 5.15. Each folder in SOURCES holds the tests and one version of a program.

cmake_minimum_required(VERSION 3.21)
project(ExercisesOnQt LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
find_package(Qt5 5.15 REQUIRED COMPONENTS Core)
find_package(Threads REQUIRED)
include(../../cmake/GoogleTestSetup.cmake)
target_link_libraries(googletest_header PRIVATE Qt5::Core Threads::Threads)
target_precompile_headers(googletest_header PRIVATE <QCoreApplication> <QThread> <QVariant>)

file(GLOB folders CONFIGURE_DEPENDS "${SOURCES}/*")
foreach(folder IN LISTS folders)
    cmake_path(GET folder FILENAME name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    add_executable(${name} ${sources})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_include_directories(${name} PRIVATE "${folder}/program" "${folder}/tests")
    target_link_libraries(${name} PRIVATE Qt5::Core Qt5::CorePrivate Threads::Threads)
    miniqt_use_googletest(${name})
endforeach()
