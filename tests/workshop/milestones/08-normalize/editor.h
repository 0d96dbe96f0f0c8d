#pragma once

#include "harness.h"

#include <QList>
#include <QObject>

class Editor : public QObject {
    Q_OBJECT

public slots:
    void insert(const QString &text, unsigned int position) { note(text, position); }
    void paste(char const *text) { note(text); }
    void count(int &total) { total += 5; }
    void unnamed(const QString &, unsigned int, const QString) {}
    const QString &title() const { return m_title; }

signals:
    void replaced(const QList<QString> &words);

private:
    QString m_title = "untitled";
};
