#include <QDebug>
#include <QObject>

namespace music {

class Instrument : public QObject {
    Q_OBJECT
};

class Violin : public Instrument {
    Q_OBJECT
};

} // namespace music

int main() {
    music::Violin violin;
    qDebug() << "Nobody wrote these by hand:";
    for (const QMetaObject *m = violin.metaObject(); m->superClass(); m = m->superClass())
        qDebug() << m->className();
}

#include "program.moc"
