// Copied from stage3_moc_tables/moc/emitter/emitter.cpp by ./course sync. Edit it there.
#include "emitter/emitter.h"

namespace moc {

//! [emit-class]
void emitClass(Code &code, const Class &model) {
    emitTables(code, model);
    if (model.kind == Class::Namespace)
        return;
    emitStaticMetacall(code, model);
    if (model.kind == Class::Gadget)
        return;
    emitMetaObjectFunction(code, model);
    emitMetacast(code, model);
    emitMetacall(code, model);
    for (size_t index = 0; index < model.signalCount; ++index) {
        if (!model.methods[index].isClone() && !model.methods[index].isPureVirtual)
            emitSignal(code, model, index);
    }
}
//! [emit-class]

void openStaticMetacall(Code &code, const Class &model) {
    code.line();
    code.line("void ", model.name, "::qt_static_metacall(");
    code.indented("QObject *_object, [[maybe_unused]] QMetaObject::Call _call,");
    code.indented("[[maybe_unused]] int _id, [[maybe_unused]] void **_argv)");
    code.open();
    // A gadget is no QObject. Its address only travels in a pointer of that type.
    const char *cast = model.kind == Class::Gadget ? "reinterpret_cast" : "static_cast";
    code.line("[[maybe_unused]] auto *_self = ", cast, '<', model.name, " *>(_object);");
}

// A trailing return type is looked up inside the class, as it was in the declaration.
std::string signalHead(const Class &model, const Method &signal, bool namesParameters) {
    std::vector<std::string> parameters;
    for (const Parameter &parameter : signal.parameters) {
        std::string declaration = parameter.type.declared;
        if (namesParameters)
            declaration +=
                concat(isOneOf(declaration.substr(declaration.size() - 1), {"*", "&"}) ? "_" : " _",
                       parameters.size() + 1);
        parameters.push_back(declaration + parameter.afterName);
    }
    if (signal.isPrivateSignal)
        parameters.emplace_back(namesParameters ? "QPrivateSignal _key" : "QPrivateSignal");
    const std::string head =
        concat(model.name, "::", signal.name, '(', join(parameters, ", "), ')', signal.qualifiers);
    return signal.hasResult() ? concat("auto ", head, " -> ", signal.result.declared)
                              : "void " + head;
}

std::string argvValue(const std::string &type, size_t index) {
    return concat("*static_cast<", type, endsWith(type, "*") ? "*" : " *", ">(_argv[", index, "])");
}

std::string memberOfSelf(const std::string &privateObject, const std::string &name) {
    return concat("_self->", privateObject, privateObject.empty() ? "" : "->", name);
}

} // namespace moc
