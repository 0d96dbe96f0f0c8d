// Copied from stage3_moc_tables/moc/parser/resolve.cpp by ./course sync. Edit it there.
// What can be settled only when everything has been read: what each name refers to, and whether the
// class has the marker that its members need.

#include "parser/parser_p.h"

#include "source/limits.h"
#include "source/text.h"

namespace moc {
namespace {

[[noreturn]] void failForUnknownSignal(const Class &model, const Property &property) {
    std::vector<std::string> names;
    for (size_t i = 0; i < model.signalCount; ++i)
        names.push_back(model.methods[i].name);
    const std::string closest = closestWord(property.notify, names);
    fail(property.notifyWhere,
         concat("NOTIFY signal '", property.notify, "' of property '", property.name,
                "' does not exist in class ", model.name),
         closest.empty() ? concat("declare 'void ", property.notify, "();' under 'signals:'")
                         : concat("did you mean '", closest, "'?"));
}

} // namespace

void Parser::resolve(Scope &scope) {
    checkMarkers(scope);
    checkPropertyNames(scope.model);
    selectEnums(scope);
    resolveNotifySignals(scope);
    findRelatedClasses(scope);
}

void Parser::checkMarkers(const Scope &scope) const {
    const Class &model = scope.model;
    const bool hasSignal = model.signalCount > 0;
    const bool hasSlot =
        !model.methods.empty() && model.methods[0].kind() == miniqt::table::MethodSlot;
    if ((hasSignal && model.kind != Class::Object) || (hasSlot && model.kind == Class::Unmarked))
        fail(
            model.methods[0].where,
            concat("Class declaration lacks Q_OBJECT macro, which the ",
                   hasSignal ? "signal '" : "slot '", model.methods[0].name, "' needs"),
            concat("derive ", model.name, " from QObject and put Q_OBJECT at the top of its body"));
    if (model.kind == Class::Unmarked && (!model.properties.empty() || !scope.enumRequests.empty()))
        fail(model.properties.empty() ? scope.enumRequests.front().where
                                      : model.properties.front().where,
             "Class declaration lacks Q_OBJECT macro",
             concat("put Q_OBJECT or Q_GADGET at the top of ", model.name));
    if (model.kind == Class::Object && model.bases.empty()
        && !endsWith("::" + model.name, "::QObject") && model.name != "Qt")
        fail(scope.where, "Class contains Q_OBJECT macro but does not inherit from QObject",
             concat("write 'class ", model.name, " : public QObject', or use Q_GADGET"));
    for (size_t i = 0; i < model.signalCount; ++i) {
        const Method &signal = model.methods[i];
        if (endsWith(signal.result.declared, "&"))
            fail(signal.where, concat("signal '", signal.name, "' returns a reference"),
                 "return void or a value: with no slot connected there is nothing to refer to");
    }
}

void Parser::checkPropertyNames(const Class &model) {
    std::unordered_set<std::string_view> names;
    for (const Property &property : model.properties) {
        if (!names.insert(property.name).second)
            warn(property.where,
                 concat("The property '", property.name, "' is defined multiple times in class ",
                        model.name, '.'),
                 "only the last one can be found by name: remove or rename the others");
    }
}

void Parser::resolveNotifySignals(Scope &scope) {
    Class &model = scope.model;
    std::unordered_map<std::string_view, int> ownSignals;
    for (size_t i = 0; i < model.signalCount; ++i)
        ownSignals.emplace(model.methods[i].name, static_cast<int>(i)); // The first overload wins.

    for (Property &property : model.properties) {
        if (const auto found = ownSignals.find(property.notify); found != ownSignals.end())
            property.notifyIndex = found->second;
        else if (property.notifies() && !mayInheritSignal(scope, property.notify))
            failForUnknownSignal(model, property);
    }
}

// A super class whose header was not found may have any signal, and gets the benefit of the doubt.
bool Parser::mayInheritSignal(const Scope &scope, const std::string &name) {
    const Scope *current = &scope;
    for (size_t depth = 0; !current->model.bases.empty(); ++depth) {
        const std::string &baseName = current->model.bases.front().name;
        current = lookUp(baseName, current->outer, scope);
        if (!current && (baseName == "QObject" || baseName == "::QObject"))
            return name == "destroyed" || name == "objectNameChanged";
        if (!current || current->isTemplate || depth == limits::Nesting
            || declaresSignal(*current, name))
            return true;
    }
    return false;
}

// The members of an included class were skipped, so there any function of that name will do.
bool Parser::declaresSignal(const Scope &scope, const std::string &name) {
    const auto [entry, isNew] = m_possibleSignals.try_emplace(&scope);
    std::unordered_set<std::string_view> &names = entry->second;
    for (size_t i = 0; isNew && i < scope.model.signalCount; ++i)
        names.insert(scope.model.methods[i].name);
    if (isNew && !scope.isInInput) {
        for (m_in.moveTo(scope.bodyBegin); m_in.position() < scope.bodyEnd; m_in.skip()) {
            if (m_in.peek(1).is("("))
                names.insert(m_in.peek().text);
        }
    }
    return names.count(name) > 0;
}

// A property of type `Other::Mode` finds the keys of its enum in the meta-object of Other.
void Parser::findRelatedClasses(Scope &scope) {
    std::unordered_set<const Scope *> seen = {&scope};
    const auto relate = [&](const std::string &type) {
        const size_t separator = type.rfind("::");
        if (separator == std::string::npos)
            return;
        const Scope *owner = lookUp(type.substr(0, separator), &scope, scope);
        if (owner && owner->model.kind != Class::Unmarked && seen.insert(owner).second)
            scope.model.relatedClasses.push_back(owner->model.name);
    };
    for (const Property &property : scope.model.properties)
        relate(property.type.normalized);
    for (const EnumRequest &request : scope.enumRequests)
        relate(request.name);
}

// Searches from the scope `from` outwards, as C++ does. The work is charged to `user`.
const Scope *Parser::lookUp(const std::string &name, const Scope *from, const Scope &user) {
    const bool isGlobal = startsWith(name, "::");
    for (; from; from = from->outer) {
        const std::string candidate = isGlobal ? name.substr(2) : from->qualify(name);
        charge(user, candidate.size(), user.where);
        if (const auto found = m_scopesByName.find(candidate); found != m_scopesByName.end())
            return found->second;
    }
    return nullptr;
}

} // namespace moc
