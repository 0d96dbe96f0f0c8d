#include <QDebug>
#include <QObject>

class Download : public QObject {
    Q_OBJECT

signals:
    void progressed(int percent);
};

int main() {
    Download download;
    auto *dialog = new QObject;
    QObject::connect(&download, &Download::progressed, dialog,
                     [](int percent) { qDebug() << "The dialog shows" << percent; });

    QMetaObject::Connection once;
    once = QObject::connect(&download, &Download::progressed, [&once] {
        qDebug() << "It has begun.";
        QObject::disconnect(once);
    });

    emit download.progressed(10);
    emit download.progressed(50);
    delete dialog;
    emit download.progressed(100);
    qDebug() << "The dialog was closed before the end.";
}

#include "program.moc"
