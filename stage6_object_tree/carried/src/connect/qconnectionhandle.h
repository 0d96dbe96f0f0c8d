// Copied from stage4_string_connect/src/connect/qconnectionhandle.h by ./course sync. Edit it there.
/// @file
/// The handle that QObject::connect() returns.
#pragma once

#include "meta/qobjectdefs.h"

#include <utility>

/// The library's own workings, and the tools that show them.
namespace miniqt {
struct Connection;
}

//! [connection-handle]
/// Refers to a connection, so that it can be tested or disconnected later. Dropping the handle
/// does not disconnect, and a handle may outlive both the sender and the receiver.
class QMetaObject::Connection {
public:
    /// Makes an empty handle, which is what a failed connect returns.
    Connection() = default;
    /// Takes over one reference to @p connection. For the library's use.
    explicit Connection(miniqt::Connection *connection) : m_connection(connection) {}
    /// Refers to the same connection as @p other.
    Connection(const Connection &other);
    /// Takes over from @p other, which becomes empty.
    Connection(Connection &&other) noexcept : m_connection(std::exchange(other.m_connection, {})) {}
    /// Refers to the same connection as @p other.
    Connection &operator=(Connection other) noexcept {
        std::swap(m_connection, other.m_connection);
        return *this;
    }
    /// Leaves the connection in place.
    ~Connection();

    /// Returns whether the connection was made and still exists.
    operator bool() const;

private:
    friend class QObject;
    miniqt::Connection *m_connection = nullptr;
};
//! [connection-handle]
