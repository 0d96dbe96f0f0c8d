// Copied from stage3_moc_tables/support/qtextformat.cpp by ./course sync. Edit it there.
#include "support/qtextformat.h"

using QtPrivate::TextFormat;

QString TextFormat::integer(qlonglong value) const {
    if (value >= 0)
        return integer(qulonglong(value));
    return '-' + integer(0 - qulonglong(value)).remove('+');
}

QString TextFormat::integer(qulonglong value) const {
    QString text = QString::number(value, base);
    if (capitals)
        text = text.toUpper();
    if (showsBase)
        text.prepend(base == 16 ? "0x" : base == 2 ? "0b" : base == 8 && value != 0 ? "0" : "");
    return showsPlus ? '+' + text : text;
}

QString TextFormat::real(double value) const {
    const QString text = QString::number(value, static_cast<char>(notation), precision);
    return showsPlus && value >= 0 ? '+' + text : text;
}

QString TextFormat::padded(const QString &item) const {
    if (width <= item.size())
        return item;
    const int inFront = (width - item.size()) * (alignment == 0 ? 0 : alignment == 1 ? 2 : 1) / 2;
    return (QString(inFront, padding) + item).leftJustified(width, padding);
}

QTextStreamManipulator qSetFieldWidth(int width) {
    return {&TextFormat::width, width};
}

QTextStreamManipulator qSetPadChar(QChar character) {
    return {&TextFormat::padding, character.unicode()};
}

QTextStreamManipulator qSetRealNumberPrecision(int digits) {
    return {&TextFormat::precision, digits};
}
