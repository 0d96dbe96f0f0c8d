// Feeds arbitrary bytes to normalisation, as a program may through connect() or indexOfMethod().
// Besides not crashing, it must not blow its input up, and blanks round it must not matter.

#include "meta/normalize.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, size_t size) {
    const std::string_view text(reinterpret_cast<const char *>(data), size);
    for (const auto normalize : {miniqt::normalizeType, miniqt::normalizeSignature}) {
        const std::string result = normalize(text);
        if (result.size() > 2 * size || result != normalize(" \t" + std::string(text) + ' '))
            std::abort();
    }
    return 0;
}
