#include <QDebug>
#include <QObject>

class Newspaper : public QObject {
    Q_OBJECT

signals:
    void published(const QString &day);
};

class Reader : public QObject {
    Q_OBJECT

public:
    Reader(const QString &name, Newspaper *paper) {
        setObjectName(name);
        subscription = connect(paper, SIGNAL(published(QString)), this, SLOT(read(QString)));
    }

    QMetaObject::Connection subscription;

private slots:
    void read(const QString &day) { qDebug() << objectName() << "reads on" << day; }
};

int main() {
    Newspaper paper;
    Reader loyal("loyal", &paper), bored("bored", &paper);
    auto *visitor = new Reader("visitor", &paper);
    emit paper.published("Monday");
    delete visitor;
    emit paper.published("Tuesday");
    QObject::disconnect(bored.subscription);
    emit paper.published("Wednesday");
}

#include "program.moc"
