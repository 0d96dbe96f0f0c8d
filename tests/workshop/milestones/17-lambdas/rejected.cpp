// Each case must fail to compile.
#include "../10-connect/parts.h"

namespace w17 {

inline void mistakes([[maybe_unused]] Button *button, [[maybe_unused]] Lamp *lamp) {
#ifdef REJECT_TOO_MANY // a member function that needs more arguments does not compile
    QObject::connect(button, &Button::pressed, lamp, &Lamp::dim);
#endif
#ifdef REJECT_WRONG_TYPE // a member function that needs another type does not compile
    QObject::connect(button, &Button::typed, lamp, &Lamp::dim);
#endif
#ifdef REJECT_WRONG_RECEIVER // a receiver that lacks the member function does not compile
    QObject::connect(button, &Button::pressed, button, &Lamp::flash);
#endif
#ifdef REJECT_WRONG_SENDER // a sender that lacks the signal does not compile
    QObject::connect(button, &BigButton::held, lamp, &Lamp::flash);
#endif
#ifdef REJECT_WRONG_LAMBDA // a lambda that cannot take the arguments does not compile
    QObject::connect(button, &Button::moved, [](Lamp *) {});
#endif
}

} // namespace w17
