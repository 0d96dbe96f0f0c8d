// Chapter 4: an input for the generator.
#pragma once

#include <QObject>

//! [class]
class Kettle : public QObject {
    Q_OBJECT

public:
    int temperature() const;
    Q_INVOKABLE bool isHotterThan(int degrees) const;

public slots:
    void heat(int degrees = 100);

signals:
    void spoke(const QString &message);
};
//! [class]
