// Copied from stage3_moc_tables/moc/emitter/branches.cpp by ./course sync. Edit it there.
// The branches of qt_static_metacall(). This is where a number turns back into a member, and a
// `void *` back into a typed value: the one step that no table can take.

#include "emitter/emitter.h"

#include "tables/strings.h"

#include <functional>

namespace moc {
namespace {

// Writes `if (_call == ...) switch (_id)`, with a case for each member that `has` accepts.
template <typename Member, typename Has, typename EmitCase>
void emitBranch(Code &code, const char *call, const std::vector<Member> &members, Has has,
                EmitCase emitCase) {
    if (std::none_of(members.begin(), members.end(), has))
        return;
    code.open("if (_call == QMetaObject::", call, ')');
    code.line("switch (_id) {");
    for (size_t id = 0; id < members.size(); ++id) {
        if (!has(members[id]))
            continue;
        code.open("case ", id, ':');
        emitCase(members[id]);
        code.line("break;");
        code.close();
    }
    code.line('}');
    code.close();
}

bool everyMethod(const Method &) {
    return true;
}

//! [emit-invoke]
// _argv[0] is for the result, so the arguments start at _argv[1].
std::string argumentList(const Method &method) {
    std::vector<std::string> arguments;
    for (const Parameter &parameter : method.parameters) {
        const std::string value = argvValue(parameter.type.referred, arguments.size() + 1);
        arguments.push_back(
            endsWith(parameter.type.declared, "&&") ? concat("std::move(", value, ')') : value);
    }
    if (method.isPrivateSignal)
        arguments.emplace_back("QPrivateSignal()");
    return concat('(', join(arguments, ", "), ')');
}

void emitInvocation(Code &code, const Method &method) {
    const std::string call = memberOfSelf(method.privateObject, method.name) + argumentList(method);
    if (!method.hasResult()) {
        code.line(method.result.value == "void" ? call : concat("static_cast<void>(", call, ')'),
                  ';');
        return;
    }
    code.line("auto _result = ", call, ';');
    code.line("if (_argv[0])");
    code.indented(
        argvValue(method.result.value == "auto" ? "decltype(_result)" : method.result.value, 0),
        " = std::move(_result);");
}
//! [emit-invoke]

void emitConstruction(Code &code, const Class &model, const Method &constructor) {
    const std::string created = concat("new ", model.name, argumentList(constructor));
    code.line("auto *_result = ",
              model.kind == Class::Gadget ? concat("reinterpret_cast<QObject *>(", created, ')')
                                          : created,
              ';');
    code.line("if (_argv[0])");
    code.indented(argvValue("QObject *", 0), " = _result;");
}

void emitRead(Code &code, const Property &property) {
    const std::string source = property.read.empty() ? property.member : property.read + "()";
    code.line(argvValue(property.type.value, 0), " = ",
              memberOfSelf(property.privateObject, source), ';');
}

void emitWrite(Code &code, const Class &model, const Property &property) {
    code.line("auto &_value = ", argvValue(property.type.value, 0), ';');
    if (property.write.empty())
        emitMemberWrite(code, model, property);
    else
        code.line(memberOfSelf(property.privateObject, property.write), "(_value);");
}

// Works for a Parameter and for a Property. A reference such as `int&` never has an id.
template <typename Typed>
bool hasCustomType(const Typed &typed) {
    return !isBuiltinType(typed.type.normalized) && !endsWith(typed.type.normalized, "&");
}

bool hasCustomParameter(const Method &method) {
    return std::any_of(method.parameters.begin(), method.parameters.end(),
                       hasCustomType<Parameter>);
}

std::string registration(const Type &type) {
    return concat(argvValue("int", 0), " = QtPrivate::registerIfDeclared<", type.value, ">();");
}

void emitParameterRegistrations(Code &code, const Method &method) {
    for (size_t i = 0; i < method.parameters.size(); ++i) {
        if (hasCustomType(method.parameters[i])) {
            code.line("if (", argvValue("int", 1), " == ", i, ')');
            code.indented(registration(method.parameters[i].type));
        }
    }
}

} // namespace

void emitMethodBranches(Code &code, const Class &model) {
    emitBranch(code, "CreateInstance", model.constructors, everyMethod,
               [&](const Method &constructor) { emitConstruction(code, model, constructor); });
    emitBranch(code, "InvokeMetaMethod", model.methods, everyMethod,
               [&](const Method &method) { emitInvocation(code, method); });
}

void emitPropertyBranches(Code &code, const Class &model) {
    emitBranch(code, "ReadProperty", model.properties, std::mem_fn(&Property::isReadable),
               [&](const Property &property) { emitRead(code, property); });
    emitBranch(code, "WriteProperty", model.properties, std::mem_fn(&Property::isWritable),
               [&](const Property &property) { emitWrite(code, model, property); });
    emitBranch(code, "ResetProperty", model.properties, std::mem_fn(&Property::isResettable),
               [&](const Property &property) {
                   code.line(memberOfSelf(property.privateObject, property.reset), "();");
               });
}

// The table has only the name of a type that is not built in. These branches give it an id.
void emitRegisterBranches(Code &code, const Class &model) {
    emitBranch(code, "RegisterMethodArgumentMetaType", model.methods, hasCustomParameter,
               [&](const Method &method) { emitParameterRegistrations(code, method); });
    emitBranch(code, "RegisterPropertyMetaType", model.properties, hasCustomType<Property>,
               [&](const Property &property) { code.line(registration(property.type)); });
}

} // namespace moc
