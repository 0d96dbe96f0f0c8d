// The same slot object as a textbook would write it. Each type of slot now brings two destructors,
// two functions, a virtual table, type information, a type name, and the relocations for them.
#include "many_slots.h"

//! [virtual-slot]
class SlotBase {
public:
    void destroy() { delete this; }
    virtual void call(void **arguments) = 0;
    virtual bool compare(void **slot) = 0;

protected:
    virtual ~SlotBase() = default;
};
//! [virtual-slot]

template <typename Function>
class Slot : public SlotBase {
public:
    explicit Slot(Function function) : m_function(function) {}

    void call(void **arguments) override { m_function(*static_cast<int *>(arguments[1])); }
    bool compare(void **slot) override { return *static_cast<Function *>(slot[0]) == m_function; }

private:
    Function m_function;
};

int main() {
    return useManySlots<SlotBase, Slot>() ? 0 : 1;
}
