# Makes stage 6 the package MiniQt. Nothing installed holds an absolute path, so it can be moved.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Built alone and without tests, this stage is meant for use, and CMake's default is no optimisation.
if(PROJECT_IS_TOP_LEVEL AND NOT BUILD_TESTING AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()

# A project that adds this folder uses the same names as one that finds the installed package.
add_library(MiniQt::Core ALIAS stage6_core)
add_executable(MiniQt::moc ALIAS stage6_moc)
set_target_properties(stage6_core PROPERTIES
    EXPORT_NAME Core
    OUTPUT_NAME miniqt
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

if(PROJECT_IS_TOP_LEVEL OR MINIQT_WHOLE_COURSE)
    set(install_by_default ON)
endif()
option(MINIQT_INSTALL "Add the rules that install MiniQt" ${install_by_default})
if(NOT MINIQT_INSTALL)
    return()
endif()

# The headers have a folder of their own, where they cannot be taken for those of a real Qt.
set(header_dir "${CMAKE_INSTALL_INCLUDEDIR}/miniqt")
install(DIRECTORY carried/src/ src/ carried/support support
    DESTINATION "${header_dir}" FILES_MATCHING PATTERN "*.h" PATTERN "*.inc")
install(DIRECTORY "${PROJECT_BINARY_DIR}/include/" DESTINATION "${header_dir}")
install(TARGETS stage6_core EXPORT MiniQt INCLUDES DESTINATION "${header_dir}/QtCore" "${header_dir}")
# In a cross build this is the host's generator, which is the one that users of the package can run.
install(PROGRAMS "$<TARGET_FILE:stage6_moc>" TYPE BIN)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/MiniQt")
configure_package_config_file(cmake/MiniQtConfig.cmake.in MiniQtConfig.cmake
    INSTALL_DESTINATION "${package_dir}" PATH_VARS CMAKE_INSTALL_BINDIR)
write_basic_package_version_file(MiniQtConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT MiniQt NAMESPACE MiniQt:: FILE MiniQtTargets.cmake DESTINATION "${package_dir}")
install(FILES
    "${PROJECT_BINARY_DIR}/MiniQtConfig.cmake"
    "${PROJECT_BINARY_DIR}/MiniQtConfigVersion.cmake"
    carried/cmake/MiniQtAutomoc.cmake
    carried/cmake/MiniQtRunMoc.cmake
    DESTINATION "${package_dir}")

foreach(kind BINDIR INCLUDEDIR LIBDIR)
    file(RELATIVE_PATH RELATIVE_${kind}
        "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_${kind}}")
endforeach()
configure_file(cmake/miniqt.pc.in miniqt.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/miniqt.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
