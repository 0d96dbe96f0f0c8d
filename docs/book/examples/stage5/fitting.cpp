// Chapters 9 and 10: which slots fit a signal, and what connect() makes of them.
#include <QObject>

#include <cstdio>
#include <string_view>

//! [classes]
class Scale : public QObject {
    Q_OBJECT

signals:
    void weighed(double kilos, int tray);
};

class Printer : public QObject {
public:
    void print(int kilos) { std::printf("the printer prints %d\n", kilos); }
};
//! [classes]

namespace {

//! [predict]
struct Picky {
    void operator()() const { std::puts("picky takes nothing"); }
    void operator()(double) const { std::puts("picky takes one"); }
    void operator()(double, const char *) const { std::puts("picky takes two"); }
};

void fit() {
    Scale scale;
    const Printer printer;
    QObject::connect(&scale, &Scale::weighed, &printer, &Printer::print);
    QObject::connect(&scale, &Scale::weighed, Picky());
    emit scale.weighed(2.75, 1);
}
//! [predict]

void repeat() {
    //! [repeat]
    Scale scale;
    const Printer printer;
    const auto count = [calls = 0]() mutable { std::printf("the lambda counts %d\n", ++calls); };
    for (int i = 0; i < 2; ++i) {
        QObject::connect(&scale, &Scale::weighed, &printer, &Printer::print, Qt::UniqueConnection);
        QObject::connect(&scale, &Scale::weighed, &printer, count, Qt::UniqueConnection);
    }
    emit scale.weighed(5, 1);
    //! [repeat]
}

} // namespace

int main(int argc, char **argv) {
    const std::string_view scene = argc > 1 ? argv[1] : "fit";
    if (scene == "fit")
        fit();
    else if (scene == "repeat")
        repeat();
    else
        qFatal("usage: stage5_fitting [fit|repeat]");
}

#include "fitting.moc"
