/// @file
/// Collects what qDebug(), qInfo() and qWarning() print, so that a test can look at it.
#pragma once

#include <QtCore/QString>
#include <QtCore/QtGlobal>

#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Receives the messages of every thread while it lives. The innermost of nested captures gets
/// them.
class MessageCapture {
public:
    MessageCapture() : m_previousHandler(qInstallMessageHandler(record)) {
        const std::lock_guard<std::mutex> lock(s_mutex);
        m_outer = std::exchange(s_innermost, this);
    }
    ~MessageCapture() {
        qInstallMessageHandler(m_previousHandler);
        const std::lock_guard<std::mutex> lock(s_mutex);
        s_innermost = m_outer;
    }
    MessageCapture(const MessageCapture &) = delete;
    MessageCapture &operator=(const MessageCapture &) = delete;

    /// What qDebug() printed, oldest first.
    std::vector<std::string> debugLines() const { return messagesOf(QtDebugMsg); }
    /// What qInfo() printed. MiniQt's own advice comes this way.
    std::vector<std::string> notes() const { return messagesOf(QtInfoMsg); }
    /// What qWarning() printed.
    std::vector<std::string> warnings() const { return messagesOf(QtWarningMsg); }
    /// What qCritical() printed.
    std::vector<std::string> criticals() const { return messagesOf(QtCriticalMsg); }

    /// Whether some warning contains @p part.
    bool warned(std::string_view part) const { return anyContains(warnings(), part); }
    /// Whether some note contains @p part.
    bool noted(std::string_view part) const { return anyContains(notes(), part); }

    /// Forgets the messages so far.
    void clear() {
        const std::lock_guard<std::mutex> lock(s_mutex);
        m_messages.clear();
    }

private:
    struct Message {
        QtMsgType type;
        std::string text;
    };

    static void record(QtMsgType type, const QMessageLogContext &, const QString &text) {
        const std::lock_guard<std::mutex> lock(s_mutex);
        if (s_innermost)
            s_innermost->m_messages.push_back({type, text.toStdString()});
    }

    static bool anyContains(const std::vector<std::string> &texts, std::string_view part) {
        for (const std::string &text : texts) {
            if (text.find(part) != std::string::npos)
                return true;
        }
        return false;
    }

    std::vector<std::string> messagesOf(QtMsgType type) const {
        const std::lock_guard<std::mutex> lock(s_mutex);
        std::vector<std::string> texts;
        for (const Message &message : m_messages) {
            if (message.type == type)
                texts.push_back(message.text);
        }
        return texts;
    }

    static inline std::mutex s_mutex;
    static inline MessageCapture *s_innermost = nullptr;

    QtMessageHandler m_previousHandler;
    MessageCapture *m_outer = nullptr;
    std::vector<Message> m_messages;
};
