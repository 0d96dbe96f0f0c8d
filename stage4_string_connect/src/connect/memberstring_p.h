/// @file
/// Reading the strings that SIGNAL() and SLOT() make, and finding what they name.
#pragma once

#include "connect/qsignalmacros.h"
#include "meta/qmetaobject_p.h"

#include <string>

namespace miniqt {

/// Returns the digit at the front of @p text. For other text the result is arbitrary, from 0 to 3.
inline int codeOf(const char *text) {
    return (text[0] - '0') & 0x3;
}

/// Returns @p text without its code.
inline const char *signatureOf(const char *text) {
    return *text ? text + 1 : text;
}

/// Returns the `file:line` of a recent SIGNAL() or SLOT() that made @p text, or null.
const char *locationOf(const char *text);

/// A string from SIGNAL() or SLOT(), split into its code, name and parameter types.
class MemberString {
    Q_DISABLE_COPY_MOVE(MemberString) // the name and the types may point into m_normalized

public:
    /// Splits @p text, which must outlive this object.
    explicit MemberString(const char *text);

    /// Returns the signal or slot that the string names, in @p metaObject or its bases; or an
    /// invalid method.
    QMetaMethod findIn(const QMetaObject *metaObject);

    /// Returns the parameter types.
    const QArgumentTypeArray &types() const { return m_types; }

private:
    void decode(std::string_view signature);
    QMetaMethod lookUp(const QMetaObject *metaObject) const;

    const char *m_text;
    std::string m_normalized; // empty until a lookup has failed
    std::string_view m_name;
    QArgumentTypeArray m_types;
};

} // namespace miniqt
