// A slot object as the library makes it: one function does all three operations.
#include "many_slots.h"

//! [function-pointer-slot]
class SlotBase {
public:
    void destroy() { m_impl(Destroy, this, nullptr, nullptr); }
    void call(void **arguments) { m_impl(Call, this, arguments, nullptr); }
    bool compare(void **slot) {
        bool equal = false;
        m_impl(Compare, this, slot, &equal);
        return equal;
    }

protected:
    enum Operation { Destroy, Call, Compare };
    using Impl = void (*)(Operation, SlotBase *, void **, bool *);
    explicit SlotBase(Impl impl) : m_impl(impl) {}

private:
    Impl m_impl;
};
//! [function-pointer-slot]

template <typename Function>
class Slot : public SlotBase {
public:
    explicit Slot(Function function) : SlotBase(impl), m_function(function) {}

private:
    static void impl(Operation operation, SlotBase *base, void **arguments, bool *equal) {
        auto *self = static_cast<Slot *>(base);
        switch (operation) {
        case Destroy:
            delete self;
            break;
        case Call:
            self->m_function(*static_cast<int *>(arguments[1]));
            break;
        case Compare:
            *equal = *static_cast<Function *>(arguments[0]) == self->m_function;
            break;
        }
    }

    Function m_function;
};

int main() {
    return useManySlots<SlotBase, Slot>() ? 0 : 1;
}
