// Copied from stage4_string_connect/src/connect/suggestions.cpp by ./course sync. Edit it there.
#include "connect/suggestions_p.h"

#include "connect/memberstring_p.h"
#include "meta/normalize.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace miniqt {
namespace {

// The number of characters to insert, delete or replace to turn `from` into `to`.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

std::string_view nameIn(std::string_view signature) {
    return signature.substr(0, signature.find('('));
}

// Two swapped letters are two edits but one slip of the fingers.
bool isTypoOf(std::string_view typed, std::string_view name) {
    const std::size_t distance = editDistance(typed, name);
    return distance <= std::max<std::size_t>(1, typed.size() / 3)
           || (distance == 2
               && std::is_permutation(typed.begin(), typed.end(), name.begin(), name.end()));
}

// Only a method whose name is close counts; among those, the whole signature decides.
QMetaMethod nearestMethod(const QMetaObject *metaObject, std::string_view wanted,
                          bool mustBeSignal) {
    QMetaMethod nearest;
    std::size_t nearestDistance = std::string::npos;
    for (int index = 0; index < metaObject->methodCount(); ++index) {
        const QMetaMethod method = metaObject->method(index);
        if (mustBeSignal && method.methodType() != QMetaMethod::Signal)
            continue;
        const std::string signature = method.methodSignature().constData();
        const std::size_t distance = editDistance(wanted, signature);
        if (isTypoOf(nameIn(wanted), nameIn(signature)) && distance <= nearestDistance) {
            nearest = method;
            nearestDistance = distance;
        }
    }
    return nearest;
}

} // namespace

std::string suggestionFor(const QMetaObject *metaObject, const char *text, bool mustBeSignal) {
    const QMetaMethod nearest =
        nearestMethod(metaObject, normalizeSignature(signatureOf(text)), mustBeSignal);
    if (nearest.isValid()) {
        const std::string macro = nearest.methodType() == QMetaMethod::Signal ? "SIGNAL" : "SLOT";
        return "did you mean " + macro + "(" + nearest.methodSignature().constData() + ")?";
    }
    // Without RTTI there is no telling whether the object really is of the class that it claims.
    const std::string className = metaObject->className();
    const std::string section = codeOf(text) == QSIGNAL_CODE ? "signals" : "slots";
    return "if the object's class derives from " + className + ", it has forgotten Q_OBJECT; if it "
           + "is " + className + ", declare the function under '" + section + ":'";
}

} // namespace miniqt
