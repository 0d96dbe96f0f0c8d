#include "support/helpers/qsignalmapper.h"

#include <map>

struct QSignalMapper::Mappings {
    std::map<QObject *, int> ids;
    std::map<QObject *, QString> texts;
    std::map<QObject *, QWidget *> widgets;
    std::map<QObject *, QObject *> objects;
};

namespace {

template <typename T>
QObject *senderMappedTo(const std::map<QObject *, T> &values, const T &wanted) {
    for (const auto &[sender, value] : values) {
        if (value == wanted)
            return sender;
    }
    return nullptr;
}

template <typename T, typename Parameter>
void emitMapped(QSignalMapper *mapper, const std::map<QObject *, T> &values, QObject *sender,
                void (QSignalMapper::*signal)(Parameter)) {
    const auto found = values.find(sender);
    if (found == values.end())
        return;
    const T value = found->second; // A copy, because a slot may change the mappings.
    emit mapper->mapped(value);
    emit(mapper->*signal)(value);
}

} // namespace

QSignalMapper::QSignalMapper(QObject *parent)
    : QObject(parent), m_mappings(std::make_unique<Mappings>()) {}

QSignalMapper::~QSignalMapper() = default;

void QSignalMapper::watch(QObject *sender) {
    connect(sender, SIGNAL(destroyed()), this, SLOT(_q_senderDestroyed()), Qt::UniqueConnection);
}

void QSignalMapper::setMapping(QObject *sender, int id) {
    m_mappings->ids[sender] = id;
    watch(sender);
}

void QSignalMapper::setMapping(QObject *sender, const QString &text) {
    m_mappings->texts[sender] = text;
    watch(sender);
}

void QSignalMapper::setMapping(QObject *sender, QWidget *widget) {
    m_mappings->widgets[sender] = widget;
    watch(sender);
}

void QSignalMapper::setMapping(QObject *sender, QObject *object) {
    m_mappings->objects[sender] = object;
    watch(sender);
}

void QSignalMapper::removeMappings(QObject *sender) {
    m_mappings->ids.erase(sender);
    m_mappings->texts.erase(sender);
    m_mappings->widgets.erase(sender);
    m_mappings->objects.erase(sender);
}

QObject *QSignalMapper::mapping(int id) const {
    return senderMappedTo(m_mappings->ids, id);
}

QObject *QSignalMapper::mapping(const QString &text) const {
    return senderMappedTo(m_mappings->texts, text);
}

QObject *QSignalMapper::mapping(QWidget *widget) const {
    return senderMappedTo(m_mappings->widgets, widget);
}

QObject *QSignalMapper::mapping(QObject *object) const {
    return senderMappedTo(m_mappings->objects, object);
}

void QSignalMapper::map(QObject *sender) {
    emitMapped(this, m_mappings->ids, sender, &QSignalMapper::mappedInt);
    emitMapped(this, m_mappings->texts, sender, &QSignalMapper::mappedString);
    emitMapped(this, m_mappings->widgets, sender, &QSignalMapper::mappedWidget);
    emitMapped(this, m_mappings->objects, sender, &QSignalMapper::mappedObject);
}

#include "moc_qsignalmapper.cpp"
