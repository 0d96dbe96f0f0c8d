#include "support/qsignalmapper.h"

QSignalMapper::Values &QSignalMapper::valuesOf(QObject *sender) {
    connect(sender, SIGNAL(destroyed()), this, SLOT(_q_senderDestroyed()), Qt::UniqueConnection);
    return m_values[sender];
}

template <typename T>
QObject *QSignalMapper::senderWith(std::optional<T> Values::*member, const T &value) const {
    for (const auto &[sender, values] : m_values) {
        if (values.*member == value)
            return sender;
    }
    return nullptr;
}

QObject *QSignalMapper::mapping(int id) const {
    return senderWith(&Values::id, id);
}

QObject *QSignalMapper::mapping(const QString &text) const {
    return senderWith(&Values::text, text);
}

QObject *QSignalMapper::mapping(QWidget *widget) const {
    return senderWith(&Values::widget, widget);
}

QObject *QSignalMapper::mapping(QObject *object) const {
    return senderWith(&Values::object, object);
}

// Each value is looked up afresh and copied, because a slot may change the mappings.
template <typename T, typename Parameter>
void QSignalMapper::emitValue(QObject *sender, std::optional<T> Values::*member,
                              void (QSignalMapper::*signal)(Parameter)) {
    const auto found = m_values.find(sender);
    if (found == m_values.end() || !(found->second.*member))
        return;
    const T value = *(found->second.*member);
    emit mapped(value);
    emit(this->*signal)(value);
}

void QSignalMapper::map(QObject *sender) {
    emitValue(sender, &Values::id, &QSignalMapper::mappedInt);
    emitValue(sender, &Values::text, &QSignalMapper::mappedString);
    emitValue(sender, &Values::widget, &QSignalMapper::mappedWidget);
    emitValue(sender, &Values::object, &QSignalMapper::mappedObject);
}
