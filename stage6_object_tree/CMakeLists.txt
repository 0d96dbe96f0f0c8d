cmake_minimum_required(VERSION 3.21)
project(MiniQt VERSION 1.0.0 LANGUAGES CXX)

set(STAGE 6)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake" "${PROJECT_SOURCE_DIR}/carried/cmake")
include(MiniQtStage)

find_package(Threads REQUIRED)
target_link_libraries(stage6_core PUBLIC Threads::Threads)
include(MiniQtHelpers)
include(MiniQtPackage)
