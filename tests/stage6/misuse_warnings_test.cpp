// Mistakes with the application, timers and slots by name, and the words that Qt has for them.
#include "application.h"

#include <QState>
#include <QTimer>
#include <QTranslator>

#include <stdexcept>
#include <thread>

namespace misuse_warnings_test {
using namespace application;

using WithoutAnApplication = QuietTest;

TEST_F(WithoutAnApplication, ThereAreNoArguments) {
    EXPECT_TRUE(QCoreApplication::arguments().isEmpty());
    EXPECT_TRUE(warnedOnce(
        "QCoreApplication::arguments: Please instantiate the QApplication object first"));
}

TEST_F(WithoutAnApplication, NoTranslatorCanBeRemoved) {
    QTranslator translator;
    EXPECT_FALSE(QCoreApplication::removeTranslator(nullptr));
    EXPECT_FALSE(QCoreApplication::removeTranslator(&translator));
    EXPECT_TRUE(warnedOnce(
        "QApplication::removeTranslator: Please instantiate the QApplication object first"));
}

TEST_F(WithoutAnApplication, MakingOneInASecondThreadWarns) {
    const QObject madeInTheFirst;
    std::thread([] { const Application app; }).join();
    EXPECT_TRUE(warnedOnce("WARNING: QApplication was not created in the main() thread."));
}

using Misuse = ApplicationTest;

TEST_F(Misuse, AnExceptionThatLeavesALoopIsReported) {
    QEventLoop loop;
    later(&loop, [] { throw std::runtime_error("handler"); });
    EXPECT_THROW(loop.exec(), std::runtime_error);
    EXPECT_TRUE(warnedOnce("Qt has caught an exception thrown from an event handler. Throwing\n"));
}

TEST_F(Misuse, AFunctorWithANegativeDelayGetsTheWarningOfStartTimer) {
    QTimer::singleShot(-1, [&] { log.push_back("fired"); });
    EXPECT_TRUE(warnedOnce("QObject::startTimer: Timers cannot have negative intervals"));
    spinLoop();
    EXPECT_EQ(log, Log{});
}

TEST_F(Misuse, ANullTargetIsNoticedBeforeAnUnknownSignal) {
    QState state;
    EXPECT_EQ(state.addTransition(qApp, SIGNAL(missing()), nullptr), nullptr);
    EXPECT_TRUE(warnedOnce("QState::addTransition: cannot add transition to null state"));
}

class Gauge : public QObject {
    Q_OBJECT

signals:
    void changed(const QString &text);
    void changed(int value);
    void reset(int to = 0);
};

class Form : public QObject {
    Q_OBJECT

public:
    int changes = 0;
    int resets = 0;

public slots:
    void on_gauge_changed() { ++changes; }
    void on_gauge_reset() { ++resets; }
};

TEST_F(Misuse, ASlotByNameThatFitsSeveralSignalsGetsTheFirst) {
    Form form;
    Gauge gauge;
    gauge.setObjectName("gauge");
    gauge.setParent(&form);
    QMetaObject::connectSlotsByName(&form);
    EXPECT_TRUE(warnedOnce(
        "QMetaObject::connectSlotsByName: Connecting slot on_gauge_changed() with the first of the "
        "following compatible signals: (\"changed(QString)\", \"changed(int)\")"));
    emit gauge.changed(1);
    EXPECT_EQ(form.changes, 0);
    emit gauge.changed(QString());
    emit gauge.reset();
    EXPECT_EQ(form.changes, 1);
    EXPECT_EQ(form.resets, 1);
}

class StrayForm : public QObject {
    Q_OBJECT

public slots:
    void on_nobody_changed(int = 0) {}
};

TEST_F(Misuse, ASlotByNameThatFitsNothingIsReportedAsItWasDeclared) {
    StrayForm form;
    QMetaObject::connectSlotsByName(&form);
    EXPECT_TRUE(warnedOnce(
        "QMetaObject::connectSlotsByName: No matching signal for on_nobody_changed(int)"));
}

} // namespace misuse_warnings_test

#include "misuse_warnings_test.moc"
