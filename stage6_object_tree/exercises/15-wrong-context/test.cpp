#include "labels.h"
#include "stage6/application.h"

#include <QTranslator>

namespace wrong_context_test {
using namespace application;

class TwoEntries : public QTranslator {
    bool isEmpty() const override { return false; }
    QString translate(const char *context, const char *text, const char *, int) const override {
        if (QByteArray(text) == "Open" && QByteArray(context) == "FileMenu")
            return "the command";
        if (QByteArray(text) == "Open" && QByteArray(context) == "ShopSign")
            return "the state";
        return {};
    }
};

using Labels = ApplicationTest;

TEST_F(Labels, AreInEnglishWithoutATranslator) {
    EXPECT_EQ(FileMenu::text().toStdString(), "Open");
    EXPECT_EQ(ShopSign::text().toStdString(), "Open");
}

TEST_F(Labels, EachFindsItsOwnEntry) {
    TwoEntries translator;
    QCoreApplication::installTranslator(&translator);
    EXPECT_EQ(FileMenu::text().toStdString(), "the command");
    EXPECT_EQ(ShopSign::text().toStdString(), "the state");
}

} // namespace wrong_context_test
