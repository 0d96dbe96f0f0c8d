// Copied from stage3_moc_tables/moc/emitter/emitter.h by ./course sync. Edit it there.
/// @file
/// Writes the C++ that defines what Q_OBJECT, Q_GADGET and Q_NAMESPACE declare.
///
/// The names in generated functions start with an underscore, so that they hide nothing of the
/// user's: `_self` is the object, `_call` says what to do, `_id` to which member, and `_argv` holds
/// pointers to the result and the arguments.
#pragma once

#include "emitter/code.h"
#include "parser/model.h"

namespace moc {

/// Writes all definitions for one class.
void emitClass(Code &code, const Class &model);

/// Writes the two arrays, and the `staticMetaObject` that points at them.
void emitTables(Code &code, const Class &model);

/// Writes `metaObject()`.
void emitMetaObjectFunction(Code &code, const Class &model);
/// Writes `qt_metacast()`.
void emitMetacast(Code &code, const Class &model);
/// Writes `qt_metacall()`.
void emitMetacall(Code &code, const Class &model);

/// Writes `qt_static_metacall()`, out of the branches below.
void emitStaticMetacall(Code &code, const Class &model);
/// Opens the definition of `qt_static_metacall()`.
void openStaticMetacall(Code &code, const Class &model);
/// Writes the branches that call constructors and methods.
void emitMethodBranches(Code &code, const Class &model);
/// Writes the branches that read, write and reset properties.
void emitPropertyBranches(Code &code, const Class &model);
/// Writes the branches that register the types of parameters and properties.
void emitRegisterBranches(Code &code, const Class &model);
/// Writes the statements that store `_value` in the MEMBER of @p property.
void emitMemberWrite(Code &code, const Class &model, const Property &property);

/// Writes the definition of the signal at @p index.
void emitSignal(Code &code, const Class &model, size_t index);
/// Returns the first line of the definition of @p signal. Its parameters are called `_1`, `_2` and
/// so on, and a QPrivateSignal `_key`, if @p namesParameters is set.
std::string signalHead(const Class &model, const Method &signal, bool namesParameters);

/// Returns the expression for the value of @p type that `_argv[index]` points at.
std::string argvValue(const std::string &type, size_t index);
/// Returns the expression for the member @p name of `_self`, or of its @p privateObject.
std::string memberOfSelf(const std::string &privateObject, const std::string &name);

} // namespace moc
