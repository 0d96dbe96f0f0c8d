#pragma once

#include <QString>
#include <QtGlobal>

#include <mutex>
#include <string>
#include <utility>

/// Collects what qWarning() prints, from any thread, for as long as it lives.
class Warnings {
public:
    Warnings() : m_previous(qInstallMessageHandler(collect)) { take(); }
    ~Warnings() { qInstallMessageHandler(m_previous); }
    Warnings(const Warnings &) = delete;
    Warnings &operator=(const Warnings &) = delete;

    /// Returns the messages since the last call, with a line break between two, and forgets them.
    std::string take() {
        const std::lock_guard<std::mutex> lock(s_mutex);
        return std::exchange(s_text, std::string());
    }

private:
    static void collect(QtMsgType, const QMessageLogContext &, const QString &message) {
        const std::lock_guard<std::mutex> lock(s_mutex);
        s_text.append(s_text.empty() ? "" : "\n").append(message.toStdString());
    }

    static inline std::mutex s_mutex;
    static inline std::string s_text;
    QtMessageHandler m_previous;
};
