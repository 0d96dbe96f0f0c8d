// Chapter 5: calls by index, by signature and by name. The argument picks one of the three.

#include <QMetaObject>
#include <QObject>

#include <cstdio>
#include <cstring>

//! [class]
class Printer : public QObject {
    Q_OBJECT
public:
    Q_INVOKABLE int print(const QString &text, int copies = 1) {
        std::printf("printing %s x%d\n", qPrintable(text), copies);
        return copies;
    }
};
//! [class]

namespace {

void callByIndex(Printer &printer) {
    //! [by-index]
    const int index = printer.metaObject()->indexOfMethod("print(QString,int)");

    int pages = 0;
    QString text = "memo";
    int copies = 3;
    void *argv[] = {&pages, &text, &copies};
    printer.qt_metacall(QMetaObject::InvokeMetaMethod, index, argv);
    std::printf("method %d returned %d\n", index, pages);
    //! [by-index]
}

void showSpellings() {
    for (const char *signature : {"print( const QString &, int )", "print(QString const&)",
                                  "print(QString &)", "print(const char *)", "print(unsigned)"})
        std::printf("%-31s %s\n", signature,
                    QMetaObject::normalizedSignature(signature).constData());
}

void callByName(Printer &printer) {
    //! [by-name]
    const double copies = 2.9;
    QMetaObject::invokeMethod(&printer, "print", Q_ARG(QString, "a"));
    QMetaObject::invokeMethod(&printer, "print", Q_ARG(QString, "b"), Q_ARG(int, copies));
    QMetaObject::invokeMethod(&printer, "print", Q_ARG(QString, "c"), Q_ARG(short, 2));
    //! [by-name]
}

} // namespace

int main(int argc, char **argv) {
    const char *what = argc > 1 ? argv[1] : "name";
    Printer printer;
    if (std::strcmp(what, "index") == 0)
        callByIndex(printer);
    else if (std::strcmp(what, "spellings") == 0)
        showSpellings();
    else
        callByName(printer);
}

#include "calls.moc"
