cmake_minimum_required(VERSION 3.21)
project(Stage5TemplateConnect LANGUAGES CXX)

set(STAGE 5)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/carried/cmake")
include(MiniQtStage)
