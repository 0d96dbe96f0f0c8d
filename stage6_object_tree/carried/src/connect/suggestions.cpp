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

// Only a method whose name is close counts; among those, the whole signature decides.
QMetaMethod nearestMethod(const QMetaObject *metaObject, std::string_view wanted) {
    const std::size_t allowedTypos = std::max<std::size_t>(1, nameIn(wanted).size() / 3);
    QMetaMethod nearest;
    std::size_t nearestDistance = std::string::npos;
    for (int index = 0; index < metaObject->methodCount(); ++index) {
        const std::string signature = metaObject->method(index).methodSignature().constData();
        const std::size_t distance = editDistance(wanted, signature);
        if (editDistance(nameIn(wanted), nameIn(signature)) <= allowedTypos
            && distance <= nearestDistance) {
            nearest = metaObject->method(index);
            nearestDistance = distance;
        }
    }
    return nearest;
}

} // namespace

std::string suggestionFor(const QMetaObject *metaObject, const char *text) {
    const QMetaMethod nearest = nearestMethod(metaObject, normalizeSignature(signatureOf(text)));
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
