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
    Q_INVOKABLE QString thank(const QString &buyer) const { return "thanks, " + buyer; }
    Q_INVOKABLE void readTotal(int &into) const { into = total; }
    Q_INVOKABLE void keep(std::unique_ptr<int> &&given) { coupon = std::move(given); }
    Q_INVOKABLE std::unique_ptr<int> handBack() { return std::move(coupon); }
    Q_INVOKABLE void keepFor(QString buyer, std::unique_ptr<int> &&given) {
        owner = std::move(buyer);
        coupon = std::move(given);
    }

    int total = 100;
    std::unique_ptr<int> coupon;
    QString owner;

signals:
    // The generated calls compile only if they supply the last argument.
    void opened(int drawer, QPrivateSignal);
    void closed(QPrivateSignal);
};
