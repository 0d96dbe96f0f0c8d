// Mistakes that need no second thread. The argument chooses one.
#include "toolbar.h"

#include <QCoreApplication>
#include <QObject>
#include <QPointer>

#include <cstdio>
#include <cstring>

class Download : public QObject {
    Q_OBJECT

signals:
    void progressed(int percent);
};

class Dialog : public QObject {
    Q_OBJECT

public slots:
    void showProgress(int percent) { std::printf("dialog: %d%%\n", percent); }
};

static void context() {
    //! [context]
    Download download;
    auto *dialog = new Dialog;
    QObject::connect(&download, &Download::progressed, [] { std::puts("first lambda"); });
    QObject::connect(&download, &Download::progressed, dialog, [] { std::puts("second lambda"); });

    delete dialog;
    emit download.progressed(50);
    //! [context]
}

static void macro() {
    //! [macro]
    Download download;
    Toolbar toolbar;
    std::printf("the toolbar is a %s\n", toolbar.metaObject()->className());
    QObject::connect(&download, SIGNAL(progressed(int)), &toolbar, SLOT(blink()));
    //! [macro]
}

static void twice() {
    //! [twice]
    Download download;
    Dialog dialog;
    for (int opened = 0; opened < 2; ++opened) {
        QObject::connect(&download, &Download::progressed, &dialog, &Dialog::showProgress,
                         Qt::UniqueConnection);
        const auto lambda = [] { std::puts("lambda"); };
        QObject::connect(&download, &Download::progressed, &dialog, lambda, Qt::UniqueConnection);
    }
    emit download.progressed(50);
    //! [twice]
}

static void later() {
    //! [later]
    const QPointer<Dialog> dialog = new Dialog;
    dialog->deleteLater();
    QCoreApplication::processEvents();
    std::printf("after processEvents(): %s\n", dialog ? "alive" : "deleted");

    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    std::printf("after asking by type: %s\n", dialog ? "alive" : "deleted");
    //! [later]
}

//! [member]
class Window : public QObject {
public:
    Window() {
        connect(&m_dialog, &QObject::destroyed, this, [] { std::puts("the window's slot runs"); });
    }
    ~Window() override { std::puts("the body of ~Window() has run"); }

private:
    Dialog m_dialog;
};
//! [member]

static void member() {
    const Window window;
}

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const struct {
        const char *name;
        void (*run)();
    } mistakes[] = {{"context", context},
                    {"macro", macro},
                    {"twice", twice},
                    {"later", later},
                    {"member", member}};
    for (const auto &mistake : mistakes) {
        if (argc == 2 && std::strcmp(argv[1], mistake.name) == 0) {
            mistake.run();
            return 0;
        }
    }
    std::fputs("Name one mistake: context, macro, twice, later or member.\n", stderr);
    return 2;
}

#include "wiring_mistakes.moc"
