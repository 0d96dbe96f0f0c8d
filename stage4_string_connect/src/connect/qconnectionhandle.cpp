#include "connect/qconnectionhandle.h"

#include "connect/connection_p.h"

QMetaObject::Connection::Connection(const Connection &other) : m_connection(other.m_connection) {
    if (m_connection)
        m_connection->ref();
}

QMetaObject::Connection::~Connection() {
    if (m_connection)
        m_connection->deref();
}

QMetaObject::Connection::operator bool() const {
    return m_connection && m_connection->receiver;
}
