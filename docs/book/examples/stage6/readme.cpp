#include <MiniQtInspect>
#include <QObject>

#include <cstdio>

class Counter : public QObject {
    Q_OBJECT
public slots:
    void setValue(int value) { emit valueChanged(value); }
signals:
    void valueChanged(int value);
};

int main() {
    Counter a;
    Counter b;
    a.setObjectName("a");
    b.setObjectName("b");
    //! [connect]
    QObject::connect(&a, SIGNAL(valueChanged(int)), &b, SLOT(setValue(int)));
    QObject::connect(&a, &Counter::valueChanged, &b, [](int value) { qDebug("%d", value); });
    //! [connect]

    std::string graph = miniqt::dumpObjectGraph({&a});
    graph.insert(graph.rfind('}'), "    rankdir=LR;\n");
    std::fputs(graph.c_str(), stdout);
}

#include "readme.moc"
