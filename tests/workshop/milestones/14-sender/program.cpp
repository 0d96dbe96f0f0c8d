#include <QDebug>
#include <QObject>

class Key : public QObject {
    Q_OBJECT

signals:
    void pressed(bool isLong = false);
};

class Display : public QObject {
    Q_OBJECT

public slots:
    void type() {
        m_text += sender()->objectName();
        qDebug() << "The display shows" << m_text;
    }

private:
    QString m_text;
};

int main() {
    Display display;
    Key keys[3];
    for (int digit = 0; digit < 3; ++digit) {
        keys[digit].setObjectName(QString::number(digit));
        QObject::connect(&keys[digit], SIGNAL(pressed()), &display, SLOT(type()));
    }
    emit keys[1].pressed();
    emit keys[2].pressed(true);
    keys[2].blockSignals(true);
    emit keys[2].pressed();
    emit keys[0].pressed();
}

#include "program.moc"
