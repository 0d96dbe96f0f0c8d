cmake_minimum_required(VERSION 3.21)
project(Stage3MocTables LANGUAGES CXX)

set(STAGE 3)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake" "${PROJECT_SOURCE_DIR}/carried/cmake")
include(MiniQtStage)
