// Copied from stage4_string_connect/moc/emitter/signals.cpp by ./course sync. Edit it there.
// Emitting a signal is calling it. The body that the generator writes puts the address of each
// argument into an array, and hands that to QMetaObject::activate() with the signal's number.

#include "emitter/emitter.h"

namespace moc {
namespace {

// The casts shed const, so that arguments of every type fit into one array of `void *`.
std::string erasedAddress(const std::string &variable) {
    return concat("const_cast<void *>(static_cast<const volatile void *>(std::addressof(", variable,
                  ")))");
}

void emitArgumentArray(Code &code, const Method &signal) {
    if (signal.hasResult())
        code.line(signal.result.value, " _result{};");
    code.open("void *_argv[] =");
    code.line(signal.hasResult() ? "std::addressof(_result)," : "nullptr, // no result");
    for (size_t i = 1; i <= signal.parameters.size(); ++i)
        code.line(erasedAddress(concat('_', i)), ',');
    if (signal.isPrivateSignal)
        code.line("&_key,");
    code.close("};");
}

// Returns the call that announces a change, or nothing if the signal wants more than the new value.
std::string notification(const Class &model, const Property &property, const std::string &member) {
    if (property.notifyIndex < 0)
        return property.notify.empty() ? "" : memberOfSelf("", property.notify) + "()";
    const Method &signal = model.methods[property.notifyIndex];
    std::vector<std::string> arguments;
    if (signal.parameters.size() == 1
        && signal.parameters[0].type.normalized == property.type.normalized)
        arguments.push_back(member);
    else if (!signal.parameters.empty())
        return "";
    if (signal.isPrivateSignal)
        arguments.emplace_back("QPrivateSignal()");
    return concat(memberOfSelf("", signal.name), '(', join(arguments, ", "), ')');
}

} // namespace

//! [emit-signal]
void emitSignal(Code &code, const Class &model, size_t index) {
    const Method &signal = model.methods[index];
    const bool needsArray =
        signal.hasResult() || !signal.parameters.empty() || signal.isPrivateSignal;
    const bool isConst = startsWith(signal.qualifiers, " const");
    const std::string sender = isConst ? concat("const_cast<", model.name, " *>(this)") : "this";
    code.line();
    code.line("// Signal ", index);
    code.open(signalHead(model, signal, /*namesParameters=*/true));
    if (needsArray)
        emitArgumentArray(code, signal);
    code.line("QMetaObject::activate(", sender, ", &staticMetaObject, ", index, ", ",
              needsArray ? "_argv" : "nullptr", ");");
    if (signal.hasResult())
        code.line("return _result;");
    code.close();
}
//! [emit-signal]

//! [emit-member-write]
// A MEMBER property has no setter to emit its NOTIFY signal, so the generated code does.
void emitMemberWrite(Code &code, const Class &model, const Property &property) {
    const std::string member = memberOfSelf(property.privateObject, property.member);
    const std::string notify = notification(model, property, member);
    if (notify.empty()) {
        code.line(member, " = _value;");
        return;
    }
    code.open("if (", member, " != _value)");
    code.line(member, " = _value;");
    code.line(notify, ';');
    code.close();
}
//! [emit-member-write]

} // namespace moc
