// Copied from stage4_string_connect/src/connect/connectwarnings_p.h by ./course sync. Edit it there.
/// @file
/// Why a connect or disconnect failed. Each `check` function returns whether all is well, and
/// otherwise warns in Qt's words, which learners search for; our own advice follows as a note.
#pragma once

#include "meta/qmetamethod.h"

namespace miniqt {

/// The arguments of a call that takes SIGNAL() and SLOT() strings.
struct StringCall {
    const char *function;    ///< The member of QObject that was called.
    const QObject *sender;   ///< As given.
    const char *signal;      ///< As given.
    const QObject *receiver; ///< As given.
    const char *method;      ///< As given.

    /// Checks that all four are there.
    bool checkNotNull() const;
    /// Checks that the signal came from SIGNAL(). @p verb is what the call does to it.
    bool checkSignalCode(const char *verb) const;
    /// Checks that the method came from SLOT() or SIGNAL().
    bool checkMethodCode() const;
    /// Checks that the lookup of the signal succeeded.
    bool checkSignalFound(bool isFound) const;
    /// Checks that the lookup of the method succeeded.
    bool checkMethodFound(bool isFound) const;
};

/// Returns the class name of @p object, or `(nullptr)`.
const char *classNameOf(const QObject *object);

/// Checks that the class of @p object has @p method. @p role is `signal` or `method`.
bool checkHasMethod(const char *function, const QObject *object, const char *role,
                    const QMetaMethod &method);
/// Checks that a disconnect has a sender, and a receiver if it names a slot.
bool checkDisconnectEnds(const QObject *sender, const QObject *receiver, bool namesSlot);
/// Checks that @p signal and @p method are each a wildcard, or belong in their place.
bool checkDisconnectMethods(const QObject *sender, const QMetaMethod &signal,
                            const QObject *receiver, const QMetaMethod &method);

/// Warns that one of the four is null or of the wrong kind.
void warnCannotConnect(const QObject *sender, const char *signal, const QObject *receiver,
                       const char *method);
/// The same, for a connect by method index.
void warnCannotConnectIndexes(const QObject *sender, int signal, const QObject *receiver,
                              int method);
/// Warns that the parameters of @p method are not the first of those of @p signal.
void warnIncompatible(const QObject *sender, const QMetaMethod &signal, const QObject *receiver,
                      const QMetaMethod &method);

} // namespace miniqt
