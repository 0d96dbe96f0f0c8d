/// @file
/// Named kinds of message, which can be switched on and off.
/// Include as: <QLoggingCategory>
#pragma once

#include "support/qdebug_helpers.h"

/// A name for messages. Rules come from setFilterRules(), and then from `QT_LOGGING_RULES`.
class QLoggingCategory {
    Q_DISABLE_COPY_MOVE(QLoggingCategory)

public:
    /// Unless a rule says otherwise, it lets through messages at least as serious as @p lowest.
    explicit QLoggingCategory(const char *name, QtMsgType lowest = QtDebugMsg);

    /// Replaces the rules. Each line is like `app.net.debug=false` or `app.*=true`; the last that
    /// fits wins.
    static void setFilterRules(const QString &rules);

    const char *categoryName() const { return m_name; } ///< The name.
    bool isEnabled(QtMsgType type) const;               ///< Whether messages of @p type get out.
    bool isDebugEnabled() const { return isEnabled(QtDebugMsg); }       ///< For qCDebug().
    bool isInfoEnabled() const { return isEnabled(QtInfoMsg); }         ///< For qCInfo().
    bool isWarningEnabled() const { return isEnabled(QtWarningMsg); }   ///< For qCWarning().
    bool isCriticalEnabled() const { return isEnabled(QtCriticalMsg); } ///< For qCCritical().
    /// Returns itself, so that the macros take an object as well as a function.
    const QLoggingCategory &operator()() const { return *this; }

private:
    const char *m_name;
    QtMsgType m_lowest;
};

/// Declares the function @p name that Q_LOGGING_CATEGORY() defines.
#define Q_DECLARE_LOGGING_CATEGORY(name) const QLoggingCategory &name();

/// Defines a function @p name, which returns a category made from the other arguments.
#define Q_LOGGING_CATEGORY(name, ...)                        \
    const QLoggingCategory &name() {                         \
        static const QLoggingCategory category(__VA_ARGS__); \
        return category;                                     \
    }

namespace QtPrivate {

/// One use of qCDebug() or its kin.
class CategoryMessage {
    struct Unused {
        template <typename T>
        Unused(const T &) {}
    };

public:
    /// Is pending if @p category lets @p type through.
    CategoryMessage(QtMsgType type, QMessageLogContext context, const QLoggingCategory &category)
        : isPending(category.isEnabled(type)), m_type(type), m_context(context) {
        m_context.category = category.categoryName();
    }

    /// Starts the message. Of a macro's arguments the first is the category, which it has already.
    QDebug print(Unused) const { return QDebug(m_type, m_context); }
    /// Prints the message, formatted as by printf.
    MINIQT_PRINTF(3, 4) void print(Unused, const char *format, ...) const;

    bool isPending; ///< Whether it is still to be printed.

private:
    QtMsgType m_type;
    QMessageLogContext m_context;
};

} // namespace QtPrivate

/// Expands to the first of its arguments.
#define MINIQT_FIRST_ARGUMENT(first, ...) first
/// Runs the rest of the statement once if the category is on, and never if it is off.
#define MINIQT_LOG_IN_CATEGORY(type, ...)                                                     \
    for (QtPrivate::CategoryMessage qt_message(type, {__FILE__, __LINE__, Q_FUNC_INFO},       \
                                               MINIQT_FIRST_ARGUMENT(__VA_ARGS__, unused)()); \
         qt_message.isPending; qt_message.isPending = false)                                  \
    qt_message.print(__VA_ARGS__)

/// Like qDebug, in a category: `qCDebug(category) << n` or `qCDebug(category, "%d", n)`.
#define qCDebug(...) MINIQT_LOG_IN_CATEGORY(QtDebugMsg, __VA_ARGS__)
#define qCInfo(...) MINIQT_LOG_IN_CATEGORY(QtInfoMsg, __VA_ARGS__)         ///< Like qCDebug().
#define qCWarning(...) MINIQT_LOG_IN_CATEGORY(QtWarningMsg, __VA_ARGS__)   ///< Like qCDebug().
#define qCCritical(...) MINIQT_LOG_IN_CATEGORY(QtCriticalMsg, __VA_ARGS__) ///< Like qCDebug().
