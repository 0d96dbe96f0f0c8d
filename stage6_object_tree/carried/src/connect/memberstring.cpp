// Copied from stage4_string_connect/src/connect/memberstring.cpp by ./course sync. Edit it there.
#include "connect/memberstring_p.h"

#include "inspect/trace_p.h"
#include "meta/normalize.h"

#include <cstring>

//! [flag-location]
// Reading past the terminator of an ordinary string would be an overflow, so the macros declare
// which strings have a location there. Two are enough: one connect takes two strings.
static thread_local const char *flaggedMembers[2];

const char *qFlagLocation(const char *member) {
    flaggedMembers[1] = flaggedMembers[0];
    flaggedMembers[0] = member;
    return member;
}

const char *miniqt::locationOf(const char *text) {
    const bool isFlagged = text == flaggedMembers[0] || text == flaggedMembers[1];
    return isFlagged ? text + std::strlen(text) + 1 : nullptr;
}
//! [flag-location]

namespace miniqt {

MemberString::MemberString(const char *text) : m_text(text) {
    decode(signatureOf(text));
}

void MemberString::decode(std::string_view signature) {
    m_types.clear();
    m_name = QMetaObjectPrivate::decodeMethodSignature(signature, m_types);
}

//! [find-member]
QMetaMethod MemberString::findIn(const QMetaObject *metaObject) {
    const trace::Step step([&] { return trace::decoding(m_text); });
    const QMetaMethod found = lookUp(metaObject);
    if (found.isValid() || !m_normalized.empty())
        return found;

    // Normalising costs more than the lookup, and most strings are already normal.
    m_normalized = normalizeSignature(signatureOf(m_text));
    trace::note([&] { return trace::retrying(m_normalized); });
    decode(m_normalized);
    return lookUp(metaObject);
}
//! [find-member]

QMetaMethod MemberString::lookUp(const QMetaObject *metaObject) const {
    const QMetaObject *owner = metaObject;
    const int index = codeOf(m_text) == QSIGNAL_CODE
                          ? QMetaObjectPrivate::indexOfSignalRelative(&owner, m_name, m_types)
                          : QMetaObjectPrivate::indexOfSlotRelative(&owner, m_name, m_types);
    const QMetaMethod found = index < 0 ? QMetaMethod() : QMetaObjectPrivate::method(owner, index);
    trace::note([&] { return trace::lookup(metaObject, found); });
    return found;
}

} // namespace miniqt
