// Members that only the preprocessor reveals, and text that only looks like members.
#pragma once

#include <QtCore/QObject>

#if 0
#include "a header that does not exist.h"
It is no C++ in here: class Fake : public QObject { Q_OBJECT
#endif

#define LIBRARY_EXPORT
#define VERSION(major, minor) ((major) << 8 | (minor))
#define CURRENT VERSION(2, 1)
#define TEXT(word) #word
#define EXPANDED_TEXT(word) TEXT(word)
#define NAME sample
#define SLOT_TAKING(name, ...) \
    void name(__VA_ARGS__) {}
#define OBSERVABLE(type, name)                                 \
    Q_PROPERTY(type name MEMBER m_##name NOTIFY name##Changed) \
Q_SIGNALS:                                                     \
    void name##Changed(type);                                  \
                                                               \
private:                                                       \
    type m_##name{};

class LIBRARY_EXPORT Macros : public QObject {
    Q_OBJECT
    Q_CLASSINFO(TEXT(NAME), EXPANDED_TEXT(NAME))
    OBSERVABLE(int, count)
    OBSERVABLE(QString, label)

public:
    const char *decoy() const { return R"x(signals: void fake(); })x"; }
    char brace() const { return '}'; } // signals: void commented();
    /* Q_INVOKABLE void alsoCommented(); */
    int million = 1'000'000;

public slots:
    SLOT_TAKING(none, void)
    SLOT_TAKING(two, int, const QString &)
#if CURRENT >= VERSION(3, 0)
    void tooNew() {}
#elif defined(NAME) && !defined UNDEFINED && (CURRENT & 0xff) == 1
    void justRight() {}
#else
    void tooOld() {}
#endif
#undef NAME
#ifdef NAME
    void undefined() {}
#endif
};
