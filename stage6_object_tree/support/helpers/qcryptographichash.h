/// @file
/// Checksums, which examples compute to give a worker thread something to do.
/// Include as: <QCryptographicHash>
#pragma once

#include "support/qbytearray.h"

/// Gathers bytes, and computes their hash when asked.
class QCryptographicHash {
    Q_DISABLE_COPY(QCryptographicHash)

public:
    /// The hash functions, with Qt's numbers.
    enum Algorithm { Md5 = 1, Sha1 = 2, Sha256 = 4 };

    explicit QCryptographicHash(Algorithm algorithm) : m_algorithm(algorithm) {} ///< Has no bytes.

    void addData(const QByteArray &data) { m_data += data; } ///< Appends @p data.
    /// Appends the @p size bytes at @p data.
    void addData(const char *data, int size) { addData(QByteArray(data, size)); }
    void reset() { m_data.clear(); }                                ///< Forgets all bytes.
    QByteArray result() const { return hash(m_data, m_algorithm); } ///< The hash of all so far.

    static QByteArray hash(const QByteArray &data, Algorithm algorithm); ///< The hash of @p data.

private:
    Algorithm m_algorithm;
    QByteArray m_data;
};
