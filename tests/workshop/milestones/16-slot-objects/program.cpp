#include <QDebug>
#include <QObject>

class Till : public QObject {
    Q_OBJECT

signals:
    void sold(int cents, const QString &item);
};

/// It has neither Q_OBJECT nor slots.
class Ledger : public QObject {
public:
    void add(double cents) { qDebug() << "The total is" << (m_total += cents / 100); }

private:
    double m_total = 0;
};

int main() {
    Till till;
    Ledger ledger;
    QObject::connect(&till, &Till::sold, &ledger, &Ledger::add);
    emit till.sold(250, "tea");
    emit till.sold(125, "bun");
    QObject::disconnect(&till, &Till::sold, &ledger, &Ledger::add);
    emit till.sold(999, "cake");
}

#include "program.moc"
