cmake_minimum_required(VERSION 3.21)
project(Stage2Macros LANGUAGES CXX)

set(STAGE 2)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(MiniQtStage)
