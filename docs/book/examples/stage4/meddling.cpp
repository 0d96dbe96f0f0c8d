// Chapter 8: a slot that changes the list from which it is being called.
#include <QObject>

#include <cstdio>

//! [bell]
class Bell : public QObject {
    Q_OBJECT

signals:
    void rang(int times);
};
//! [bell]

class House : public QObject {
    Q_OBJECT

public:
    //! [predict]
    House() {
        connect(&bell, SIGNAL(rang(int)), this, SLOT(ann()));
        connect(&bell, SIGNAL(rang(int)), this, SLOT(bob()));
        connect(&bell, SIGNAL(rang(int)), this, SLOT(cat()));
    }

    Bell bell;

private slots:
    void ann() {
        std::printf(" ann");
        disconnect(&bell, SIGNAL(rang(int)), this, SLOT(bob()));
        connect(&bell, SIGNAL(rang(int)), this, SLOT(dan()));
    }
    void bob() { std::printf(" bob"); }
    void cat() { std::printf(" cat"); }
    void dan() { std::printf(" dan"); }
    //! [predict]
};

int main() {
    House house;
    for (int ring = 1; ring <= 3; ++ring) {
        std::printf("ring %d:", ring);
        emit house.bell.rang(ring);
        std::puts("");
    }
}

#include "meddling.moc"
