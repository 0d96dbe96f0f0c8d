// The mistake that ends "Qt 信号和槽源码分析": a slot deletes the sender, which then carries on.
// Run it to see AddressSanitizer's report, and with any argument to see the cure.
#include <QCoreApplication>
#include <QObject>

#include <cstdio>

//! [deleted-sender]
class Panel : public QObject {
    Q_OBJECT

public:
    void close() {
        emit clean();
        // The emit survives the death of its sender. The function that emitted does not know of it.
        std::printf("closed %d time\n", ++m_timesClosed);
    }

signals:
    void clean();

private:
    int m_timesClosed = 0;
};

static void wrong(Panel *panel) {
    QObject::connect(panel, &Panel::clean, [panel] { delete panel; });
}

static void right(Panel *panel) {
    QObject::connect(panel, &Panel::clean, panel, &QObject::deleteLater);
}
//! [deleted-sender]

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    auto *panel = new Panel;
    argc > 1 ? right(panel) : wrong(panel);
    QObject::connect(panel, &QObject::destroyed, &QCoreApplication::quit);
    QMetaObject::invokeMethod(panel, &Panel::close, Qt::QueuedConnection);
    return QCoreApplication::exec();
}

#include "deleted_sender.moc"
