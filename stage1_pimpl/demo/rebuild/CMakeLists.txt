# The project that rebuild.cmake builds twice, in a scratch folder beside copies of the sources.
cmake_minimum_required(VERSION 3.21)
project(Rebuild LANGUAGES CXX)

add_library(objects OBJECT
    src/plain/plainperson.cpp clients/plain_client.cpp
    src/dpointer/person.cpp clients/dpointer_client.cpp)
target_include_directories(objects PRIVATE src)
target_compile_features(objects PRIVATE cxx_std_17)
