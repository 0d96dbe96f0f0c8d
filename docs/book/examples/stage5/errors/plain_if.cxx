#include <type_traits>

//! [mistake]
template <typename T>
int numberIn(T value) {
    if (std::is_pointer_v<T>)
        return *value;
    return 0;
}

int zero = numberIn(7);
//! [mistake]
