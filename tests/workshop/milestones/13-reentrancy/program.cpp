#include <QDebug>
#include <QObject>

class Clock : public QObject {
    Q_OBJECT

signals:
    void ticked();
};

/// At a tick it makes its successor, and deletes itself.
class Mayfly : public QObject {
    Q_OBJECT

public:
    Mayfly(Clock *clock, int generation) : m_clock(clock), m_generation(generation) {
        connect(clock, SIGNAL(ticked()), this, SLOT(live()));
    }

private slots:
    void live() {
        qDebug() << "  generation" << m_generation << "lives";
        if (m_generation < 3)
            new Mayfly(m_clock, m_generation + 1);
        delete this;
    }

private:
    Clock *m_clock;
    int m_generation;
};

int main() {
    Clock clock;
    new Mayfly(&clock, 1);
    for (int day = 1; day <= 4; ++day) {
        qDebug() << "day" << day;
        emit clock.ticked();
    }
}

#include "program.moc"
