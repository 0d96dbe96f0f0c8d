// Copied from stage3_moc_tables/support/qtextformat.h by ./course sync. Edit it there.
/// @file
/// How QDebug and QTextStream write numbers, and the manipulators that change it.
#pragma once

#include "support/qstring.h"

class QTextStream;

namespace QtPrivate {

/// The settings of a stream.
struct TextFormat {
    int base = 10;      ///< The base of integers.
    int showsBase = 0;  ///< Whether integers start with 0x, 0b or 0.
    int showsPlus = 0;  ///< Whether numbers that are not negative have a sign.
    int capitals = 0;   ///< Whether digits above 9 are capitals.
    int notation = 'g'; ///< For real numbers: 'e', 'f' or 'g', as in printf.
    int precision = 6;  ///< For real numbers, as in printf.
    int width = 0;      ///< What each item is padded to.
    int padding = ' ';  ///< The character that pads.
    int alignment = 1;  ///< Where an item stands in its field: 0 left, 1 right, 2 in the middle.

    QString integer(qlonglong value) const;    ///< Returns @p value as text.
    QString integer(qulonglong value) const;   ///< Returns @p value as text.
    QString real(double value) const;          ///< Returns @p value as text.
    QString padded(const QString &item) const; ///< Returns @p item in its field.
};

/// Is `Stream &` for Qt's two streams only, so that `std::cout << hex` finds the standard's.
template <typename Stream>
using TextStream =
    std::enable_if_t<std::is_same_v<Stream, QDebug> || std::is_same_v<Stream, QTextStream>,
                     Stream &>;

} // namespace QtPrivate

/// Changes one setting of the stream that it is written to.
struct QTextStreamManipulator {
    int QtPrivate::TextFormat::*setting; ///< Which setting.
    int value;                           ///< Its new value.
};

QTextStreamManipulator qSetFieldWidth(int width);           ///< Pads every item to @p width.
QTextStreamManipulator qSetPadChar(QChar character);        ///< Pads with @p character.
QTextStreamManipulator qSetRealNumberPrecision(int digits); ///< Writes so many @p digits.

/// Defines the manipulator `Qt::name`, which gives a member of TextFormat a value.
#define MINIQT_MANIPULATOR(name, setting, value)                                         \
    template <typename Stream>                                                           \
    QtPrivate::TextStream<Stream> name(Stream &stream) {                                 \
        return stream << QTextStreamManipulator{&QtPrivate::TextFormat::setting, value}; \
    }

namespace Qt {
QDebug &endl(QDebug &debug);  ///< Starts a new line.
QDebug &flush(QDebug &debug); ///< Does nothing: a message goes out whole.

/// @cond
MINIQT_MANIPULATOR(bin, base, 2)
MINIQT_MANIPULATOR(oct, base, 8)
MINIQT_MANIPULATOR(dec, base, 10)
MINIQT_MANIPULATOR(hex, base, 16)
MINIQT_MANIPULATOR(showbase, showsBase, 1)
MINIQT_MANIPULATOR(noshowbase, showsBase, 0)
MINIQT_MANIPULATOR(forcesign, showsPlus, 1)
MINIQT_MANIPULATOR(noforcesign, showsPlus, 0)
MINIQT_MANIPULATOR(uppercasedigits, capitals, 1)
MINIQT_MANIPULATOR(lowercasedigits, capitals, 0)
MINIQT_MANIPULATOR(fixed, notation, 'f')
MINIQT_MANIPULATOR(scientific, notation, 'e')
MINIQT_MANIPULATOR(left, alignment, 0)
MINIQT_MANIPULATOR(right, alignment, 1)
MINIQT_MANIPULATOR(center, alignment, 2)
/// @endcond
} // namespace Qt

#undef MINIQT_MANIPULATOR
