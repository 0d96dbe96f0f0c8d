# Your Qt. You need not edit this file: it finds whatever you put in these folders.
#
#   include/   the public names, such as QObject
#   src/       the library
#   moc/       the generator
#   byhand/    what you write in the generator's place, until it can

cmake_minimum_required(VERSION 3.21)
project(MyQt LANGUAGES CXX)
enable_testing()

include(given/cmake/Settings.cmake)
include(given/cmake/Generator.cmake)
include(given/cmake/Library.cmake)
include(given/cmake/Tests.cmake)
if(NOT ON_QT)
    include(given/cmake/Mine.cmake)
endif()
