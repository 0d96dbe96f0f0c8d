# An outside project. It fetches MiniQt if MINIQT_URL is set, and finds it installed if not.
cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)
include(CTest)

if(MINIQT_URL)
    include(FetchContent)
    FetchContent_Declare(MiniQt GIT_REPOSITORY "${MINIQT_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(MiniQt)
else()
    find_package(MiniQt 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp counter.h)
target_link_libraries(consumer PRIVATE MiniQt::Core)
miniqt_automoc(consumer)
