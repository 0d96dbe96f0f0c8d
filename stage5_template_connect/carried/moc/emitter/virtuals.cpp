// Copied from stage3_moc_tables/moc/emitter/virtuals.cpp by ./course sync. Edit it there.
// qt_metacast() and qt_metacall(). Each deals with its own class, and leaves the rest to the same
// function of the super class.

#include "emitter/emitter.h"

namespace moc {
namespace {

void emitCastIfNamed(Code &code, const std::string &name, const std::string &type) {
    code.line("if (std::strcmp(_name, ", name, ") == 0)");
    code.indented("return static_cast<", type, " *>(this);");
}

struct PropertyQuery {
    const char *call;
    std::string Property::*answer;
};

constexpr PropertyQuery PropertyQueries[] = {
    {"QueryPropertyDesignable", &Property::designable},
    {"QueryPropertyScriptable", &Property::scriptable},
    {"QueryPropertyStored", &Property::stored},
    {"QueryPropertyEditable", &Property::editable},
    {"QueryPropertyUser", &Property::user},
};

// A plain true or false is in the table. Only an answer that depends on the object needs code.
void emitQueryAnswers(Code &code, const Class &model) {
    for (size_t id = 0; id < model.properties.size(); ++id) {
        for (const PropertyQuery &query : PropertyQueries) {
            const std::string &answer = model.properties[id].*query.answer;
            if (isOneOf(answer, {"", "true", "false"}))
                continue;
            code.line("if (_call == QMetaObject::", query.call, " && _id == ", id, ')');
            code.indented(argvValue("bool", 0), " = ", answer, ';');
        }
    }
}

void emitOwnShare(Code &code, std::initializer_list<const char *> calls, size_t count) {
    if (count == 0)
        return;
    for (const char *call : calls)
        code.line("case QMetaObject::", call, ':');
    code.indented("if (_id < ", count, ')');
    code.indented("    qt_static_metacall(this, _call, _id, _argv);");
    code.indented("return _id - ", count, ';');
}

} // namespace

//! [emit-metacast]
void emitMetacast(Code &code, const Class &model) {
    code.line();
    code.open("void *", model.name, "::qt_metacast(const char *_name)");
    code.line("if (!_name)");
    code.indented("return nullptr;");
    code.line("if (std::strcmp(_name, ", stringLiteral(model.name), ") == 0)");
    code.indented("return this;");
    for (size_t i = 1; i < model.bases.size(); ++i) {
        if (!model.bases[i].isPrivate)
            emitCastIfNamed(code, stringLiteral(model.bases[i].name), model.bases[i].name);
    }
    for (const std::string &name : model.interfaces)
        emitCastIfNamed(code, concat("qobject_interface_iid<", name, " *>()"), name);
    code.line("return ",
              model.bases.empty() ? "nullptr" : model.bases[0].name + "::qt_metacast(_name)", ';');
    code.close();
}
//! [emit-metacast]

//! [emit-metacall]
// _id counts the members of the whole hierarchy. Each class, from QObject down, subtracts its own,
// so a negative _id means that some class has dealt with the call.
void emitMetacall(Code &code, const Class &model) {
    code.line();
    code.open("int ", model.name, "::qt_metacall(QMetaObject::Call _call, int _id, void **_argv)");
    if (!model.bases.empty())
        code.line("_id = ", model.bases[0].name, "::qt_metacall(_call, _id, _argv);");
    if (!model.methods.empty() || !model.properties.empty()) {
        code.line("if (_id < 0)");
        code.indented("return _id;");
        emitQueryAnswers(code, model);
        code.line("switch (_call) {");
        emitOwnShare(code, {"InvokeMetaMethod", "RegisterMethodArgumentMetaType"},
                     model.methods.size());
        emitOwnShare(code,
                     {"ReadProperty", "WriteProperty", "ResetProperty", "QueryPropertyDesignable",
                      "QueryPropertyScriptable", "QueryPropertyStored", "QueryPropertyEditable",
                      "QueryPropertyUser", "RegisterPropertyMetaType"},
                     model.properties.size());
        code.line("default:");
        code.indented("break;");
        code.line('}');
    }
    code.line("return _id;");
    code.close();
}
//! [emit-metacall]

} // namespace moc
