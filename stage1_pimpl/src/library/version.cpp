#include "library/version.h"

int libraryVersion() {
    return LIBRARY_VERSION; // Set in CMakeLists.txt.
}
