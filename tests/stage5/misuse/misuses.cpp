// Each misuse of the template connect, beside a twin that differs only in the mistake. The file
// compiles as it stands; ../extra.cmake defines one macro at a time and reads the error.
#include <QMetaMethod>
#include <QObject>

#include <memory>

class Source : public QObject {
    Q_OBJECT

signals:
    void number(int value);
    void edit(int &value);
    void found(QObject *object);
    int ask();
};

class Sink : public QObject {
public:
    void one(int);
    void two(int, int);
    void pointer(int *);
    void reference(int &);
    void object(QObject *);
    void source(Source *);
    short small();
    void *address();
};

class Forgetful : public Source {
signals:
    void unlisted();
};

struct Outsider {
    void one(int);
};

void one(int);
void two(int, int);

void connectAll(Forgetful *source, Sink *sink, Outsider *outsider) {
#ifdef MEMBER_WANTS_MORE_ARGUMENTS
    QObject::connect(source, &Source::number, sink, &Sink::two);
#else
    QObject::connect(source, &Source::number, sink, &Sink::one);
#endif

#ifdef FUNCTION_WANTS_MORE_ARGUMENTS
    QObject::connect(source, &Source::number, two);
#else
    QObject::connect(source, &Source::number, one);
#endif

#ifdef ARGUMENT_DOES_NOT_CONVERT
    QObject::connect(source, &Source::number, sink, &Sink::pointer);
#else
    QObject::connect(source, &Source::number, sink, &Sink::one);
#endif

#ifdef ARGUMENT_NEEDS_A_DOWNCAST
    QObject::connect(source, &Source::found, sink, &Sink::source);
#else
    QObject::connect(source, &Source::found, sink, &Sink::object);
#endif

#ifdef SLOT_WOULD_CHANGE_A_VALUE_ARGUMENT
    QObject::connect(source, &Source::number, sink, &Sink::reference);
#else
    QObject::connect(source, &Source::edit, sink, &Sink::reference);
#endif

#ifdef LAMBDA_WANTS_MORE_ARGUMENTS
    QObject::connect(source, &Source::number, [](int, int) {});
#else
    QObject::connect(source, &Source::number, [](int) {});
#endif

#ifdef LAMBDA_ARGUMENT_DOES_NOT_CONVERT
    QObject::connect(source, &Source::number, sink, [](std::unique_ptr<int>) {});
#else
    QObject::connect(source, &Source::number, sink, [](double) {});
#endif

#ifdef MEMBER_RESULT_DOES_NOT_CONVERT
    QObject::connect(source, &Source::ask, sink, &Sink::address);
#else
    QObject::connect(source, &Source::ask, sink, &Sink::small);
#endif

#ifdef LAMBDA_RESULT_DOES_NOT_CONVERT
    QObject::connect(source, &Source::ask, [] { return "text"; });
#else
    QObject::connect(source, &Source::ask, [] { return 't'; });
#endif

#ifdef RECEIVER_IS_NO_QOBJECT
    QObject::connect(source, &Source::number, outsider, &Outsider::one);
#else
    QObject::connect(source, &Source::number, [outsider](int value) { outsider->one(value); });
#endif

#ifdef SENDER_LACKS_Q_OBJECT
    QObject::connect(source, &Forgetful::unlisted, [] {});
#else
    QObject::connect(source, &Forgetful::number, [] {});
#endif

#ifdef FROM_SIGNAL_LACKS_Q_OBJECT
    QMetaMethod::fromSignal(&Forgetful::unlisted);
#else
    QMetaMethod::fromSignal(&Forgetful::number);
#endif
}
