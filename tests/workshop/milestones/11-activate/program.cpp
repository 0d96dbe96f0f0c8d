#include <QDebug>
#include <QObject>

class Slider : public QObject {
    Q_OBJECT

public slots:
    void setPosition(int position) {
        if (position == m_position)
            return; // Without this, the two would call each other for ever.
        m_position = position;
        qDebug() << objectName() << "moves to" << position;
        emit moved(position);
    }

signals:
    void moved(int position);

private:
    int m_position = 0;
};

int main() {
    Slider left, right;
    left.setObjectName("left");
    right.setObjectName("right");
    QObject::connect(&left, SIGNAL(moved(int)), &right, SLOT(setPosition(int)));
    QObject::connect(&right, SIGNAL(moved(int)), &left, SLOT(setPosition(int)));
    left.setPosition(12);
    right.setPosition(48);
}

#include "program.moc"
