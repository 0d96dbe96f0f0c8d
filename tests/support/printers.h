/// @file
/// Teaches GoogleTest to show Qt's value types when an expectation fails.
///
/// Include it in every test file that compares them: the files of a suite are linked together, and
/// must agree on how a type is printed.
#pragma once

#include <QtCore/QByteArray>
#include <QtCore/QString>
#include <QtCore/QVariant>

#include <ostream>

/// Prints the text in quotes.
inline void PrintTo(const QString &text, std::ostream *out) {
    *out << (text.isNull() ? "QString()" : '"' + text.toStdString() + '"');
}

/// Prints the bytes in quotes.
inline void PrintTo(const QByteArray &bytes, std::ostream *out) {
    *out << (bytes.isNull() ? "QByteArray()" : '"' + bytes.toStdString() + '"');
}

/// Prints the type, and the value as far as it converts to text.
inline void PrintTo(const QVariant &variant, std::ostream *out) {
    *out << "QVariant(" << (variant.isValid() ? variant.typeName() : "Invalid") << ", "
         << variant.toString().toStdString() << ')';
}
