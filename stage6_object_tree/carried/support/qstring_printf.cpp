// Copied from stage3_moc_tables/support/qstring_printf.cpp by ./course sync. Edit it there.
// QString::asprintf(), and so the formats of qDebug() and its kin.
//
// The C library's printf would not do. It obeys the locale, measures widths in bytes, and prints a
// null pointer as "(nil)", "0x0" or "00000000", depending on the system.
#include "support/qstring.h"

#include <cmath>

namespace {

struct PrintfConversion {
    std::string_view flags;
    int width = 0;
    int precision = -1;
    std::string_view size;
    char letter = '\0';

    bool has(char flag) const { return flags.find(flag) != std::string_view::npos; }
    bool isOneOf(std::string_view letters) const {
        return letters.find(letter) != std::string_view::npos;
    }
    QString sign(bool isNegative) const {
        return isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }
    QString padded(const QString &text) const {
        return has('-') ? text.leftJustified(width) : text.rightJustified(width);
    }
    QString paddedNumber(const QString &front, const QString &digits) const {
        const bool withZeros = has('0') && !has('-');
        return padded(front + digits.rightJustified(withZeros ? width - front.size() : 0, '0'));
    }
};

QString withThousandsMarked(QString number) {
    const auto isDigit = [](QChar c) { return c.isDigit(); };
    const auto digits = std::find_if_not(number.begin(), number.end(), isDigit) - number.begin();
    for (int index = static_cast<int>(digits) - 3; index > 0; index -= 3)
        number.insert(index, ',');
    return number;
}

QString printfInteger(const PrintfConversion &how, bool isNegative, quint64 magnitude) {
    const int base = how.isOneOf("xXp") ? 16 : how.letter == 'o' ? 8 : 10;
    QString digits = how.precision == 0 && magnitude == 0 ? "" : QString::number(magnitude, base);
    if (how.has('\'') && base == 10)
        digits = withThousandsMarked(digits);
    digits = (how.letter == 'X' ? digits.toUpper() : digits).rightJustified(how.precision, '0');
    QString front = how.sign(isNegative);
    if (how.letter == 'p' || (how.has('#') && base == 16))
        front += "0x";
    else if (how.has('#') && base == 8 && !digits.startsWith('0'))
        front += '0';
    return how.precision < 0 ? how.paddedNumber(front, digits) : how.padded(front + digits);
}

// The flag '#' keeps the decimal point, and the zeros at the end that "%g" would drop.
QString withPointAndZeros(const QString &number, const PrintfConversion &how) {
    const int exponent = number.indexOf('e', 0, Qt::CaseInsensitive);
    QString mantissa = number.left(exponent);
    const QString rest = number.mid(mantissa.size());
    const auto isSignificant = [](char16_t unit) { return unit != '0' && unit != '.'; };
    const char16_t *first = std::find_if(mantissa.begin(), mantissa.end(), isSignificant);
    const auto shown = std::count_if(first, mantissa.end(), [](QChar c) { return c.isDigit(); });
    const int wanted = !how.isOneOf("gG") ? 0 : how.precision < 0 ? 6 : how.precision;
    if (!mantissa.contains('.'))
        mantissa += '.';
    return mantissa + QString(wanted - qMax(static_cast<int>(shown), 1), '0') + rest;
}

QString printfFloating(const PrintfConversion &how, double value) {
    QString digits = QString::number(std::fabs(value), how.letter, how.precision);
    const QString sign = how.sign(value < 0);
    if (!std::isfinite(value))
        return how.padded(sign + digits);
    if (how.has('#'))
        digits = withPointAndZeros(digits, how);
    return how.paddedNumber(sign, how.has('\'') ? withThousandsMarked(digits) : digits);
}

// With a precision, the text need not end in '\0'.
template <typename Char>
int printfLength(const Char *text, int precision) {
    int length = 0;
    while (text && length != precision && text[length] != 0)
        ++length;
    return length;
}

// A wchar_t is a UTF-16 unit on Windows, and a whole character elsewhere.
QString fromWideCharacter(uint code) {
    if (code <= 0xffff)
        return QChar(code);
    return QString(QChar(0xd800 + ((code - 0x10000) >> 10))) + QChar(0xdc00 + (code & 0x3ff));
}

// Walks over a format and its arguments, side by side.
class PrintfReader {
    Q_DISABLE_COPY_MOVE(PrintfReader)

public:
    PrintfReader(const char *format, va_list arguments) : m_rest(format ? format : "") {
        va_copy(m_arguments, arguments);
    }
    ~PrintfReader() { va_end(m_arguments); }

    // format = (text | "%%" | conversion)*
    QString run() {
        while (!m_rest.empty()) {
            if (m_rest.front() != '%')
                m_result += decoded(take(m_rest.find('%')));
            else if (m_rest.substr(0, 2) == "%%")
                m_result += take(2).front();
            else
                m_result += takeConversion();
        }
        return m_result;
    }

private:
    static QString decoded(std::string_view utf8) {
        return QString::fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        return taken;
    }
    std::string_view takeAnyOf(const char *characters) {
        return take(m_rest.find_first_not_of(characters));
    }
    bool accept(char character) {
        return !m_rest.empty() && m_rest.front() == character && !take(1).empty();
    }
    template <typename T>
    T argument() {
        return va_arg(m_arguments, T);
    }

    // count = "*" | digit*
    int takeCount() {
        return accept('*') ? argument<int>() : decoded(takeAnyOf("0123456789")).toInt();
    }

    // conversion = "%" flag* count ("." count)? size letter
    //
    // One that is unknown stays as it was written.
    QString takeConversion() {
        const std::string_view start = m_rest;
        take(1);
        PrintfConversion how;
        how.flags = takeAnyOf("-+ #0'");
        how.width = takeCount();
        how.precision = accept('.') ? qMax(takeCount(), -1) : -1;
        how.size = takeAnyOf("hljztL");
        how.letter = m_rest.empty() ? '\0' : m_rest.front();
        if (!how.isOneOf("diouxXpaAeEfFgGcsn"))
            return decoded(start.substr(0, start.size() - m_rest.size()));
        take(1);
        return converted(how);
    }

    QString converted(const PrintfConversion &how) {
        if (how.isOneOf("di")) {
            const qint64 value = integerArgument<int, long, qlonglong, qptrdiff>(how.size);
            return printfInteger(how, value < 0, value < 0 ? 0 - quint64(value) : quint64(value));
        }
        if (how.isOneOf("ouxX"))
            return printfInteger(how, false,
                                 integerArgument<uint, ulong, qulonglong, quintptr>(how.size));
        if (how.letter == 'p')
            return printfInteger(how, false, reinterpret_cast<quintptr>(argument<void *>()));
        if (how.letter == 'n')
            return storeCount(how.size);
        if (how.letter == 'c')
            return how.padded(characterArgument(how));
        if (how.letter == 's')
            return how.padded(textArgument(how));
        return printfFloating(how, how.size == "L" ? static_cast<double>(argument<long double>())
                                                   : argument<double>());
    }

    // A char or a short has become an int on its way through the "...".
    template <typename Int, typename Long, typename LongLong, typename PointerSized>
    LongLong integerArgument(std::string_view size) {
        if (size == "l")
            return argument<Long>();
        if (size == "ll" || size == "j")
            return argument<LongLong>();
        return size == "z" || size == "t" ? argument<PointerSized>() : argument<Int>();
    }

    // Only a plain "%n" is known to point at an int.
    QString storeCount(std::string_view size) {
        if (int *count = argument<int *>(); size.empty())
            *count = m_result.size();
        return {};
    }

    QString characterArgument(const PrintfConversion &how) {
        const int code = argument<int>();
        return how.size == "l" ? fromWideCharacter(code) : QString(static_cast<char>(code));
    }

    QString textArgument(const PrintfConversion &how) {
        if (how.size != "l") {
            const char *utf8 = argument<const char *>();
            return QString::fromUtf8(utf8, printfLength(utf8, how.precision));
        }
        const auto *wide = argument<const wchar_t *>();
        QString text;
        for (int i = 0, length = printfLength(wide, how.precision); i < length; ++i)
            text += fromWideCharacter(wide[i]);
        return text;
    }

    std::string_view m_rest;
    va_list m_arguments;
    QString m_result = "";
};

} // namespace

QString QString::vasprintf(const char *format, va_list arguments) {
    return PrintfReader(format, arguments).run();
}

QString QString::asprintf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    QString text = vasprintf(format, arguments);
    va_end(arguments);
    return text;
}
