// tr(): the meta-object supplies the class name, and the application finds a translator.

#include "extras/qtranslator.h"

#include "events/qcoreapplication.h"

#include <mutex>

namespace {

// Guards QCoreApplication::m_translators. Never destroyed, since a QTranslator may be static.
std::mutex &translatorsMutex() {
    static auto *const mutex = new std::mutex;
    return *mutex;
}

bool checkInstance(const char *function) {
    if (!qApp)
        qWarning("QApplication::%s: Please instantiate the QApplication object first", function);
    return qApp != nullptr;
}

void announceLanguageChange() {
    QEvent event(QEvent::LanguageChange);
    QCoreApplication::sendEvent(qApp, &event);
}

QString withCount(QString text, int n) {
    return n < 0 ? text : text.replace("%Ln", "%n").replace("%n", QString::number(n));
}

} // namespace

QTranslator::~QTranslator() {
    if (qApp)
        QCoreApplication::removeTranslator(this);
}

QString QTranslator::translate(const char *, const char *, const char *, int) const {
    return {};
}

//! [translate]
QString QMetaObject::tr(const char *text, const char *comment, int n) const {
    return QCoreApplication::translate(className(), text, comment, n);
}

QString QCoreApplication::translate(const char *context, const char *text, const char *comment,
                                    int n) {
    if (!text)
        return {};
    QList<QTranslator *> translators; // a copy, because they are user code
    if (const QCoreApplication *application = instance()) {
        const std::lock_guard lock(translatorsMutex());
        translators = application->m_translators;
    }
    for (const QTranslator *translator : translators) {
        const QString translation = translator->translate(context, text, comment, n);
        if (!translation.isNull())
            return withCount(translation, n);
    }
    return withCount(QString::fromUtf8(text), n);
}
//! [translate]

bool QCoreApplication::installTranslator(QTranslator *translator) {
    if (!translator || !checkInstance("installTranslator"))
        return false;
    {
        const std::lock_guard lock(translatorsMutex());
        instance()->m_translators.prepend(translator);
    }
    if (translator->isEmpty())
        return false;
    announceLanguageChange();
    return true;
}

bool QCoreApplication::removeTranslator(QTranslator *translator) {
    if (!translator || !checkInstance("removeTranslator"))
        return false;
    {
        const std::lock_guard lock(translatorsMutex());
        if (instance()->m_translators.removeAll(translator) == 0)
            return false;
    }
    announceLanguageChange();
    return true;
}
