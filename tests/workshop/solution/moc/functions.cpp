// Writes qt_static_metacall(), which turns a number into a call, and the bodies of the signals.
#include "moc.h"

/// The code for the value of that type to which `_a[index]` points.
static std::string valueAt(const std::string &type, std::size_t index) {
    return "*static_cast<std::add_pointer_t<" + type + ">>(_a[" + std::to_string(index) + "])";
}

/// The parameter list of a signal, with the names _t1, _t2 and so on.
static std::string parametersOf(const FunctionDef &signal) {
    std::string list;
    for (std::size_t i = 0; i < signal.arguments.size(); ++i)
        list += (i ? ", " : "") + signal.declaredArguments[i] + " _t" + std::to_string(i + 1);
    return "(" + list + ")";
}

static void generateCall(const FunctionDef &f, std::size_t index, std::ostream &out) {
    out << "    if (_c == QMetaObject::InvokeMetaMethod && _id == " << index << ") {\n";
    out << "        " << (f.type == "void" ? "" : "auto _r = ") << "_t->" << f.name << "(";
    for (std::size_t i = 0; i < f.arguments.size(); ++i)
        out << (i ? ", " : "") << valueAt(f.arguments[i], i + 1);
    out << ");\n";
    if (f.type != "void")
        out << "        if (_a[0])\n            " << valueAt(f.type, 0) << " = _r;\n";
    out << "    }\n";
}

static void generateAccess(const PropertyDef &p, std::size_t index, std::ostream &out) {
    out << "    if (_c == QMetaObject::ReadProperty && _id == " << index << ")\n"
        << "        " << valueAt(p.type, 0) << " = _t->" << p.read << "();\n";
    if (!p.write.empty())
        out << "    if (_c == QMetaObject::WriteProperty && _id == " << index << ")\n"
            << "        _t->" << p.write << "(" << valueAt(p.type, 0) << ");\n";
}

static void generateComparison(const ClassDef &def, std::size_t index, std::ostream &out) {
    const FunctionDef &signal = def.methods[index];
    // The cast picks this overload, if several signals have the name.
    const std::string type = "void (" + def.qualified + "::*)" + parametersOf(signal);
    out << "    if (_c == QMetaObject::IndexOfMethod && " << valueAt(type, 1) << "\n"
        << "        == static_cast<" << type << ">(&" << def.qualified << "::" << signal.name
        << "))\n        " << valueAt("int", 0) << " = " << index << ";\n";
}

static void generateSignal(const ClassDef &def, std::size_t index, std::ostream &out) {
    const FunctionDef &signal = def.methods[index];
    out << "\nvoid " << def.qualified << "::" << signal.name << parametersOf(signal) << " {\n";
    out << "    void *_a[] = {nullptr";
    for (std::size_t i = 1; i <= signal.arguments.size(); ++i)
        out << ", const_cast<void *>(static_cast<const void *>(&_t" << i << "))";
    out << "};\n    QMetaObject::activate(this, &staticMetaObject, " << index << ", _a);\n}\n";
}

void generateFunctions(const ClassDef &def, std::ostream &out) {
    out << "\nvoid " << def.qualified
        << "::qt_static_metacall(QObject *_o, QMetaObject::Call _c, int _id, void **_a) {\n"
        << "    auto *_t = static_cast<" << def.qualified << " *>(_o);\n"
        << "    (void)_t, (void)_c, (void)_id, (void)_a;\n";
    for (std::size_t i = 0; i < def.properties.size(); ++i)
        generateAccess(def.properties[i], i, out);
    for (std::size_t i = 0; i < def.methods.size(); ++i) {
        generateCall(def.methods[i], i, out);
        if (def.methods[i].isOriginalSignal())
            generateComparison(def, i, out);
    }
    out << "}\n";
    for (std::size_t i = 0; i < def.methods.size(); ++i) {
        if (def.methods[i].isOriginalSignal())
            generateSignal(def, i, out);
    }
}
