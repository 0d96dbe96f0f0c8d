// Chapter 19: a property that finds out for itself what it depends on. It needs no library.
#include <cstdio>
#include <functional>
#include <set>
#include <utility>

namespace {

//! [property]
class Property {
public:
    explicit Property(int value = 0) : m_value(value) {}

    int value() const {
        if (evaluating)
            m_dependents.insert(evaluating);
        return m_value;
    }
    void setValue(int value) {
        if (value == m_value)
            return;
        m_value = value;
        for (Property *dependent : m_dependents)
            dependent->evaluate();
    }
    void setBinding(std::function<int()> binding) {
        m_binding = std::move(binding);
        evaluate();
    }

private:
    void evaluate() {
        Property *const outer = std::exchange(evaluating, this);
        const int value = m_binding();
        evaluating = outer;
        setValue(value);
    }

    static inline thread_local Property *evaluating = nullptr; // Whose binding is running.
    int m_value;
    std::function<int()> m_binding;
    mutable std::set<Property *> m_dependents; // Those whose bindings have read this value.
};
//! [property]

void computeAPrice() {
    //! [price]
    Property width(4);
    const Property length(5);
    Property area;
    Property price;
    area.setBinding([&] { return width.value() * length.value(); });
    price.setBinding([&] { return 10 * area.value(); });
    std::printf("the price is %d\n", price.value());
    width.setValue(6);
    std::printf("the price is %d\n", price.value());
    //! [price]
}

void chooseAUnit() {
    //! [predict]
    Property isMetric(1);
    const Property metres(3);
    Property feet(10);
    Property shown;
    shown.setBinding([&] {
        std::puts("  the binding runs");
        return isMetric.value() ? metres.value() : feet.value();
    });
    std::puts("feet changes:");
    feet.setValue(11);
    std::puts("isMetric changes:");
    isMetric.setValue(0);
    std::puts("feet changes again:");
    feet.setValue(12);
    //! [predict]
}

} // namespace

int main(int argc, char **) {
    argc > 1 ? chooseAUnit() : computeAPrice();
}
