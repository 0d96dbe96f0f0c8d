// Legal C++ that Qt's moc refuses, or writes code for that does not compile.
#pragma once

#include <QtCore/QObject>

#include <memory>
#include <utility>

class Unusual : public QObject {
    Q_OBJECT
    Q_CLASSINFO("raw", R"(two
"lines" ?)"
                       "?/ 中\\")
    Q_PROPERTY(int level MEMBER m_level NOTIFY levelChanged)

public:
    class Inner : public QObject {
        Q_OBJECT

    signals:
        void pinged();
    };

    Q_INVOKABLE auto apply(int (*function)(int), int value) const -> int { return function(value); }
    Q_INVOKABLE int second(const int values[2]) const { return values[1]; }
    Q_INVOKABLE int consume(std::unique_ptr<int> &&owner) { return *std::exchange(owner, nullptr); }
    Q_INVOKABLE auto deduced() const { return m_level; }

signals:
    void levelChanged(int level, QPrivateSignal);
    void handed(void (*callback)(int), const int (&row)[2], QString &&text) noexcept;

private:
    int m_level = 0;
};
