# support/helpers/ holds classes that neither the library nor the demos use.

option(MINIQT_HELPERS "Compile the classes of support/helpers/" ON)

# Each source makes an object file of its own, which is linked only into the programs that use it:
# the others may have a class of the same name. So it also includes its own generated code.
miniqt_glob(helper_sources support/helpers/*.cpp)
set_source_files_properties(${helper_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MINIQT_HELPERS)
    set_source_files_properties(${helper_sources} PROPERTIES HEADER_FILE_ONLY ON)
endif()
