#include "editor.h"
#include "harness.h"

#include <QMetaMethod>

namespace w8 {

QByteArray type(const char *text) {
    return QMetaObject::normalizedType(text);
}

QByteArray signature(const char *text) {
    return QMetaObject::normalizedSignature(text);
}

TEST("a blank stays only between two words, and between two >") {
    CHECK_EQ(type("  QObject * "), "QObject*");
    CHECK_EQ(type("long   double"), "long double");
    CHECK_EQ(type("QMap< int , QString >"), "QMap<int,QString>");
    CHECK_EQ(type("QList<QList<int>>"), "QList<QList<int> >");
}

TEST("a const value and a const reference are the plain type") {
    CHECK_EQ(type("const QString &"), "QString");
    CHECK_EQ(type("QString const&"), "QString");
    CHECK_EQ(type("const int"), "int");
    CHECK_EQ(type("const QList<QObject *> &"), "QList<QObject*>");
}

TEST("a reference that is not const stays a reference") {
    CHECK_EQ(type("int &"), "int&");
    CHECK_EQ(type("QList<const char *> &"), "QList<const char*>&");
}

TEST("a pointer to const keeps its const, in front") {
    CHECK_EQ(type("const char *"), "const char*");
    CHECK_EQ(type("char const *"), "const char*");
}

TEST("a name that only contains the letters of const is left alone") {
    CHECK_EQ(type("constant &"), "constant&");
}

TEST("unsigned and unsigned int are uint") {
    CHECK_EQ(type("unsigned"), "uint");
    CHECK_EQ(type("const unsigned int &"), "uint");
    CHECK_EQ(type("unsigned char"), "unsigned char");
}

TEST("a signature has each of its types normalised") {
    CHECK_EQ(signature(" move ( const QString & , unsigned ) "), "move(QString,uint)");
    CHECK_EQ(signature("set(const QMap<int, int> &, const int)"), "set(QMap<int,int>,int)");
    CHECK_EQ(signature("stop( void )"), "stop()");
}

TEST("text that is no signature does no harm") {
    CHECK_EQ(signature(""), "");
    CHECK_EQ(signature("name"), "name");
    CHECK_EQ(signature("name("), "name(");
}

TEST("moc writes normalised types") {
    const QMetaObject &editor = Editor::staticMetaObject;
    CHECK(editor.indexOfSlot("insert(QString,uint)") >= 0);
    CHECK(editor.indexOfSlot("paste(const char*)") >= 0);
    CHECK(editor.indexOfSlot("count(int&)") >= 0);
    CHECK(editor.indexOfSlot("unnamed(QString,uint,QString)") >= 0);
    CHECK(editor.indexOfSignal("replaced(QList<QString>)") >= 0);
}

TEST("invokeMethod() normalises the types that it is given") {
    Editor editor;
    CHECK(QMetaObject::invokeMethod(&editor, "insert", Q_ARG(QString, "a"), Q_ARG(unsigned, 2)));
    CHECK(QMetaObject::invokeMethod(&editor, "paste", Q_ARG(const char *, "b")));
    CHECK_EQ(notes(), "a 2, b");
}

TEST("a slot that takes a reference changes the caller's variable") {
    Editor editor;
    int total = 1;
    CHECK(QMetaObject::invokeMethod(&editor, "count", Q_ARG(int &, total)));
    CHECK_EQ(total, 6);
}

} // namespace w8
