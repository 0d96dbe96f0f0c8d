// Copied from stage4_string_connect/src/inspect/trace_p.h by ./course sync. Edit it there.
/// @file
/// The trace that `MINIQT_TRACE=1` prints to standard error.
///
/// Each line is passed as a lambda that builds it, so a program that is not traced pays for one
/// test of a bool and builds nothing. The functions that build the lines also tell the Observer.
#pragma once

#include "inspect/observer_p.h"
#include "meta/qmetamethod.h"

#include <string>

namespace miniqt::trace {

/// Whether the environment asked for the trace.
extern const bool enabled;

/// Prints @p line at the current depth.
void print(const std::string &line);
/// Changes the current depth by @p levels.
void indent(int levels);

/// Prints the line that @p describe returns.
template <typename Describe>
void note(Describe describe) {
    if (enabled)
        print(describe());
    else if (observer<Observer>)
        describe();
}

/// Prints a line, and indents those that follow for as long as it lives.
class Step {
    Q_DISABLE_COPY_MOVE(Step)

public:
    /// Prints the line that @p describe returns.
    template <typename Describe>
    explicit Step(Describe describe) {
        tell(&Observer::entering);
        if (enabled) {
            print(describe());
            indent(+1);
        } else if (observer<Observer>) {
            describe();
        }
    }
    ~Step() {
        tell(&Observer::leaving);
        if (enabled)
            indent(-1);
    }
};

// The lines: tracelines.cpp. For an observer alone, they read no object's name, and are empty.

std::string connecting(const QObject *sender, const QObject *receiver);      ///< A connect starts.
std::string decoding(const char *text);                                      ///< A string is read.
std::string retrying(const std::string &normalized);                         ///< It is normalised.
std::string lookup(const QMetaObject *metaObject, const QMetaMethod &found); ///< A lookup ends.
/// A connection joins its two lists.
std::string linking(const Connection &c, const SlotKey &key);
/// A signal's body calls activate().
std::string emitting(const QObject *sender, const QMetaObject *owner, int localIndex,
                     void **argv = nullptr);
/// An emit calls the slot of @p c.
std::string calling(const QObject *receiver, const Connection &c);
/// A slot is called. The observer is not told.
std::string calling(const QObject *receiver, int methodIndex);

} // namespace miniqt::trace
