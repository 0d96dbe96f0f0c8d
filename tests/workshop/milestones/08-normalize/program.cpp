#include <QDebug>
#include <QObject>

class Label : public QObject {
    Q_OBJECT

public slots:
    void setText(const QString &, unsigned int) {}
};

int main() {
    const QMetaObject &m = Label::staticMetaObject;
    for (const char *typed : {"setText(const QString &, unsigned int)", "setText(QString, uint)",
                              "setText(QString &, uint)"}) {
        const QByteArray normal = QMetaObject::normalizedSignature(typed);
        const bool isFound = m.indexOfSlot(normal.constData()) >= 0;
        qDebug() << typed << "->" << normal.constData() << (isFound ? "found" : "not found");
    }
}

#include "program.moc"
