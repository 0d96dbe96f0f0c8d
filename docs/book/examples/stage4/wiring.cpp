// Chapter 7: what connect() accepts, what it looks up, and what it builds.
#include <MiniQtInspect>
#include <QObject>

#include <cstdio>
#include <string_view>

//! [classes]
class Slider : public QObject {
    Q_OBJECT

signals:
    void moved(int value);
    void released(bool snapped = false);
};

class Label : public QObject {
    Q_OBJECT

public slots:
    void showNumber(int value) { std::printf("%d\n", value); }
    void showFraction(double value) { std::printf("%.2f\n", value); }
    void flash() { std::puts("flash"); }
};
//! [classes]

static void predict() {
    //! [predict]
    Slider slider;
    const Label label;
    QObject::connect(&slider, SIGNAL(moved(int)), &label, SLOT(flash()));
    QObject::connect(&slider, SIGNAL(moved(const int &)), &label, SLOT(showNumber(int)));
    QObject::connect(&slider, SIGNAL(moved(int)), &label, SLOT(showFraction(double)));
    QObject::connect(&slider, "2moved(int)", &label, "1flash()");
    emit slider.moved(7);
    //! [predict]
}

static void lookUp() {
    const Slider slider;
    const Label label;
    //! [look-up]
    QObject::connect(&slider, SIGNAL(moved(const int &)), &label, SLOT(showNumber(int)));
    QObject::connect(&slider, SIGNAL(released()), &label, SLOT(flash()));
    //! [look-up]
}

static void misspell() {
    const Slider slider;
    const Label label;
    QObject::connect(&slider, SIGNAL(movde(int)), &label, SLOT(flash()));
}

static void draw() {
    Slider slider;
    Label left;
    Label right;
    left.setObjectName("left");
    right.setObjectName("right");
    //! [graph]
    QObject::connect(&slider, SIGNAL(released()), &right, SLOT(flash()));
    QObject::connect(&slider, SIGNAL(moved(int)), &left, SLOT(showNumber(int)));
    QObject::connect(&slider, SIGNAL(moved(int)), &right, SLOT(showNumber(int)));
    std::fputs(miniqt::dumpObjectGraph({&slider}).c_str(), stdout);
    //! [graph]
}

int main(int argc, char **argv) {
    std::setvbuf(stdout, nullptr, _IONBF, 0); // keeps the output in step with the warnings
    const std::string_view scene = argc > 1 ? argv[1] : "predict";
    if (scene == "predict")
        predict();
    else if (scene == "lookup")
        lookUp();
    else if (scene == "typo")
        misspell();
    else if (scene == "graph")
        draw();
    else
        qFatal("usage: stage4_wiring [predict|lookup|typo|graph]");
}

#include "wiring.moc"
