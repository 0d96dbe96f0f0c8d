#pragma once

#include "harness.h"

#include <QObject>

#include <utility>

namespace office {
struct Page {
    int number;
};
} // namespace office

class Printer : public QObject {
    Q_OBJECT

public slots:
    void print(int copies) { note("copies", copies); }
    void print(QString text, int copies) { note(text, copies); }
    virtual void clean() { note("Printer cleans"); };
    static void beep(void) { note("beep"); }

signals:
    void jammed(int tray, QString reason);

public:
    void notASlot() {}
    Q_INVOKABLE QString model() const { return "P1"; }
    int alsoNotASlot = 0;

protected slots:
    void feed(office::Page page) { note("page", page.number); }
    void unnamed(int, office::Page, QObject *) {}
    void range(std::pair<int, int> pages) { note(pages.first, pages.second); }

signals:
    void emptied();

private slots:
    bool isReady() const noexcept { return true; }

private:
    void hidden() {}
};

class ColourPrinter : public Printer {
    Q_OBJECT

public:
    void clean() override { note("ColourPrinter cleans"); }
};
