/// @file
/// The class that the tests give to the generator.
#pragma once

#include <QObject>

#include <memory>
#include <utility>

class Till : public QObject {
    Q_OBJECT

public:
    Q_INVOKABLE void clear() { total = 0; }
    Q_INVOKABLE void sell(int price, int discount) { total += price - discount; }
    Q_INVOKABLE int tip(int amount) { return total += amount; }
    Q_INVOKABLE QString thank(const QString &name) const { return "thanks, " + name; }
    Q_INVOKABLE void readTotal(int &into) const { into = total; }
    Q_INVOKABLE void keep(std::unique_ptr<int> &&given) { coupon = std::move(given); }

    int total = 100;
    std::unique_ptr<int> coupon;

signals:
    // The generated call compiles only if it supplies the last argument.
    void opened(int drawer, QPrivateSignal);
};
