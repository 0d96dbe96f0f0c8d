#include <QDebug>
#include <QMetaProperty>
#include <QObject>
#include <QVariant>

class Window : public QObject {
    Q_OBJECT
    Q_PROPERTY(int width READ width WRITE setWidth)
    Q_PROPERTY(bool wide READ isWide)

public:
    int width() const { return m_width; }
    void setWidth(int width) { m_width = width; }
    bool isWide() const { return m_width > 1000; }

private:
    int m_width = 640;
};

// Works for any object, as a property editor does.
static void inspect(const QObject &object) {
    const QMetaObject *m = object.metaObject();
    for (int index = 0; index < m->propertyCount(); ++index)
        qDebug() << " " << m->property(index).name() << m->property(index).read(&object);
}

int main() {
    Window window;
    window.setProperty("objectName", "main");
    qDebug() << "Before:";
    inspect(window);
    window.setProperty("width", "1920"); // Text, as from a file of settings.
    qDebug() << "After:";
    inspect(window);
}

#include "program.moc"
