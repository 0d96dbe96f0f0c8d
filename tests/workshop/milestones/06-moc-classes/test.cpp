#include "garden.h"
#include "harness.h"

namespace w6 {

TEST("moc writes a meta-object for each class with Q_OBJECT") {
    CHECK_EQ(Plant().metaObject()->className(), "Plant");
    CHECK(Plant::staticMetaObject.superClass() == &QObject::staticMetaObject);
    CHECK_EQ(Plant::staticMetaObject.methodCount(), QObject::staticMetaObject.methodCount());
}

TEST("the first base is the superclass, in a struct too") {
    CHECK_EQ(Rose().metaObject()->className(), "Rose");
    CHECK(Rose::staticMetaObject.superClass() == &Plant::staticMetaObject);
}

TEST("a class's name includes its namespaces") {
    CHECK_EQ(orchard::Tree().metaObject()->className(), "orchard::Tree");
    CHECK_EQ(orchard::old::Plant().metaObject()->className(), "orchard::old::Plant");
    CHECK(orchard::old::Plant::staticMetaObject.superClass() == &orchard::Tree::staticMetaObject);
}

TEST("a namespace ends at its closing brace") {
    CHECK_EQ(Moss().metaObject()->className(), "Moss");
}

TEST("a header without Q_OBJECT is no error") {
    CHECK_EQ(runMoc("class Plain { int x; };\n").status, 0);
}

TEST("moc fails, and says why, if it cannot read its input") {
    const MocRun run = runMoc(nullptr);
    CHECK(run.status != 0);
    CHECK_CONTAINS(run.errors, "input.h");
}

TEST("moc fails, with the line, if a class has Q_OBJECT and no base") {
    const MocRun run = runMoc("\n\n\n\n\n\nclass Alone { Q_OBJECT };\n");
    CHECK(run.status != 0);
    CHECK_CONTAINS(run.errors, "input.h:7");
}

TEST_NOT_ON_QT("moc fails if the file ends inside a class",
               "Qt's moc leaves that to the compiler") {
    CHECK(runMoc("class Open : public QObject { Q_OBJECT void f() {\n").status != 0);
}

} // namespace w6
