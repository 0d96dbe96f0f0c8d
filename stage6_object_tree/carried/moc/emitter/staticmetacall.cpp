// Copied from stage5_template_connect/moc/emitter/staticmetacall.cpp by ./course sync. Edit it there.
// connect(sender, &Counter::valueChanged, ...) has a pointer to a member and needs the signal's
// number. No table can hold such pointers, because each has a type of its own. So the class gets a
// branch, IndexOfMethod, that compares the pointer with each of its signals in turn.

#include "emitter/emitter.h"

namespace moc {
namespace {

// Spelling out the type picks the right one among overloaded signals.
std::string memberPointerType(const Class &model, const Method &signal) {
    std::vector<std::string> types;
    for (const Parameter &parameter : signal.parameters)
        types.push_back(parameter.type.declared + parameter.afterName);
    if (signal.isPrivateSignal)
        types.emplace_back("QPrivateSignal");
    return concat("auto (", model.name, "::*)(", join(types, ", "), ')', signal.qualifiers, " -> ",
                  signal.result.declared);
}

//! [emit-index-of-method]
// _argv[1] points at a member pointer whose true type is unknown here. Reading it through another
// type would break the aliasing rules, so its bytes are copied.
void emitSignalComparison(Code &code, const Class &model, size_t index) {
    const Method &signal = model.methods[index];
    code.open();
    code.line("using _pointer = ", memberPointerType(model, signal), ';');
    code.line("_pointer _wanted;");
    code.line("std::memcpy(&_wanted, _argv[1], sizeof _wanted);");
    code.open("if (_wanted == static_cast<_pointer>(&", model.name, "::", signal.name, "))");
    code.line(argvValue("int", 0), " = ", index, ';');
    code.line("return;");
    code.close();
    code.close();
}

void emitIndexOfMethodBranch(Code &code, const Class &model) {
    if (model.signalCount == 0)
        return;
    code.open("if (_call == QMetaObject::IndexOfMethod)");
    for (size_t index = 0; index < model.signalCount; ++index) {
        if (!model.methods[index].isClone())
            emitSignalComparison(code, model, index);
    }
    code.close();
}
//! [emit-index-of-method]

} // namespace

void emitStaticMetacall(Code &code, const Class &model) {
    openStaticMetacall(code, model);
    emitMethodBranches(code, model);
    emitIndexOfMethodBranch(code, model);
    emitPropertyBranches(code, model);
    emitRegisterBranches(code, model);
    code.close();
}

} // namespace moc
