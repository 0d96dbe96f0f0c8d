// Interlude 15a: one English word with two translations. With an argument, it shows a number.
#include <QCoreApplication>
#include <QTranslator>

#include <cstdio>

//! [classes]
class FileMenu : public QObject {
    Q_OBJECT

public:
    static QString text() { return tr("Open"); } // A command: open a file.
};

class ShopSign : public QObject {
    Q_OBJECT // Gives ShopSign a tr() of its own.

public:
    static QString text() { return tr("Open"); } // A state: the shop is open.
};
//! [classes]

namespace {

//! [translator]
class Chinese : public QTranslator {
    bool isEmpty() const override { return false; }
    QString translate(const char *context, const char *text, const char *, int) const override {
        if (QByteArray(text) == "Open" && QByteArray(context) == "FileMenu")
            return "打开";
        if (QByteArray(text) == "Open" && QByteArray(context) == "ShopSign")
            return "营业中";
        return {};
    }
};

void printTexts() {
    std::printf("menu: %s, sign: %s\n", FileMenu::text().toUtf8().constData(),
                ShopSign::text().toUtf8().constData());
}

void translate() {
    printTexts();
    Chinese chinese;
    QCoreApplication::installTranslator(&chinese);
    printTexts();
}
//! [translator]

void count() {
    //! [count]
    std::puts(qPrintable(FileMenu::tr("%n file(s) saved", nullptr, 3)));
    //! [count]
}

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    argc > 1 ? count() : translate();
}

#include "words.moc"
