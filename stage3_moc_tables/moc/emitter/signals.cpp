// A signal is an ordinary member function whose body the generator writes. Nothing can listen to
// one yet, so the body is empty, and a change to a property has nobody to tell.

#include "emitter/emitter.h"

namespace moc {

void emitSignal(Code &code, const Class &model, size_t index) {
    const Method &signal = model.methods[index];
    code.line();
    code.line("// Signal ", index);
    code.open(signalHead(model, signal, /*namesParameters=*/false));
    if (signal.hasResult())
        code.line("return {};");
    code.close();
}

void emitMemberWrite(Code &code, const Class &, const Property &property) {
    code.line(memberOfSelf(property.privateObject, property.member), " = _value;");
}

} // namespace moc
