// What the application is called, and which process it is.

#include "application/routines_p.h"
#include "events/qcoreapplication.h"
#include "support/qmutex.h"

#include <algorithm>
#include <cstdlib>

#ifdef _WIN32
#include <process.h>
#else
#include <unistd.h>
#endif

namespace {

// These may be set before there is an application, and outlast it.
class ApplicationNames {
public:
    enum Which { Name, Version, Organization, Domain, Count };

    static QString get(Which which) {
        const QMutexLocker lock(&instance().m_mutex);
        return instance().m_names[which];
    }

    static void set(Which which, const QString &name, void (QCoreApplication::*changed)()) {
        QMutexLocker lock(&instance().m_mutex);
        const bool isNew = std::exchange(instance().m_names[which], name) != name;
        lock.unlock();
        if (isNew && qApp)
            Q_EMIT(qApp->*changed)();
    }

private:
    static ApplicationNames &instance() {
        static auto *const names = new ApplicationNames; // never destroyed, for static objects
        return *names;
    }

    QMutex m_mutex;
    QString m_names[Count];
};

std::atomic<bool> isApplicationNameSet{false};
std::atomic<quint64> applicationAttributes{0};

bool mayAskForPath(const char *function) {
    if (!qApp)
        qWarning("QCoreApplication::%s: Please instantiate the QApplication object first",
                 function);
    return qApp != nullptr;
}

// Returns the absolute form of `path`, with forward slashes, or nothing if there is no such file.
QString resolvedPath(const QString &path) {
#ifdef _WIN32
    char *resolved = _fullpath(nullptr, qPrintable(path), 0);
    if (resolved)
        std::replace(resolved, resolved + std::char_traits<char>::length(resolved), '\\', '/');
#else
    char *resolved = realpath(qPrintable(path), nullptr);
#endif
    QString result = resolved ? QString::fromLocal8Bit(resolved) : QString();
    std::free(resolved);
    return result;
}

} // namespace

QString qAppName() {
    QString path = qApp ? QCoreApplication::arguments().value(0) : QString();
#ifdef _WIN32
    path.replace("\\", "/");
    if (path.endsWith(".exe"))
        path = path.left(path.lastIndexOf("."));
#endif
    return path.mid(path.lastIndexOf("/") + 1);
}

void miniqt::nameApplicationAfterProgram() {
    if (!isApplicationNameSet)
        QCoreApplication::setApplicationName({});
}

QString QCoreApplication::applicationName() {
    return ApplicationNames::get(ApplicationNames::Name);
}

void QCoreApplication::setApplicationName(const QString &name) {
    isApplicationNameSet = !name.isEmpty();
    ApplicationNames::set(ApplicationNames::Name, name.isEmpty() ? qAppName() : name,
                          &QCoreApplication::applicationNameChanged);
}

QString QCoreApplication::applicationVersion() {
    return ApplicationNames::get(ApplicationNames::Version);
}

void QCoreApplication::setApplicationVersion(const QString &version) {
    ApplicationNames::set(ApplicationNames::Version, version,
                          &QCoreApplication::applicationVersionChanged);
}

QString QCoreApplication::organizationName() {
    return ApplicationNames::get(ApplicationNames::Organization);
}

void QCoreApplication::setOrganizationName(const QString &name) {
    ApplicationNames::set(ApplicationNames::Organization, name,
                          &QCoreApplication::organizationNameChanged);
}

QString QCoreApplication::organizationDomain() {
    return ApplicationNames::get(ApplicationNames::Domain);
}

void QCoreApplication::setOrganizationDomain(const QString &domain) {
    ApplicationNames::set(ApplicationNames::Domain, domain,
                          &QCoreApplication::organizationDomainChanged);
}

QString QCoreApplication::applicationFilePath() {
    if (!mayAskForPath("applicationFilePath"))
        return {};
#ifdef __linux__
    if (QString path = resolvedPath("/proc/self/exe"); !path.isEmpty())
        return path;
#endif
    return resolvedPath(arguments().value(0));
}

QString QCoreApplication::applicationDirPath() {
    if (!mayAskForPath("applicationDirPath"))
        return {};
    const QString path = applicationFilePath();
    return path.left(std::max(1, path.lastIndexOf("/"))); // the root keeps its slash
}

qint64 QCoreApplication::applicationPid() {
#ifdef _WIN32
    return _getpid();
#else
    return getpid();
#endif
}

void QCoreApplication::setAttribute(Qt::ApplicationAttribute attribute, bool on) {
    if (on)
        applicationAttributes |= quint64(1) << attribute;
    else
        applicationAttributes &= ~(quint64(1) << attribute);
}

bool QCoreApplication::testAttribute(Qt::ApplicationAttribute attribute) {
    return (applicationAttributes >> attribute) & 1;
}
