#include "arguments.h"

#include "identities.h"
#include "journal.h"

#include "meta/qmetaobject_p.h"
#include "types/qvariant.h"

#include <cstring>

namespace recorder {
namespace {

// Only built-in types are printed: converting any other would run the program's own code.
std::optional<std::string> printed(int type, const void *address) {
    if (type == QMetaType::UnknownType || type >= QMetaType::User)
        return std::nullopt;
    if (type == QMetaType::QVariant) {
        const auto &held = *static_cast<const QVariant *>(address);
        return printed(held.userType(), held.constData());
    }
    if (type == QMetaType::QStringList) {
        const auto &list = *static_cast<const QStringList *>(address);
        return list.isEmpty() ? "()" : "(\"" + list.join("\", \"").toStdString() + "\")";
    }
    if (type == QMetaType::QVariantList || type == QMetaType::QVariantMap
        || type == QMetaType::QVariantHash)
        return std::nullopt;
    const QVariant value(type, address);
    if (!value.canConvert(QMetaType::QString))
        return std::nullopt;
    const bool isText = type == QMetaType::QString || type == QMetaType::QByteArray;
    return isText ? '"' + value.toString().toStdString() + '"' : value.toString().toStdString();
}

} // namespace

std::vector<std::string> parameterTypesOf(const QMetaMethod &method) {
    std::vector<std::string> types;
    for (int index = 0; method.isValid() && index < method.parameterCount(); ++index)
        types.emplace_back(QMetaObjectPrivate::parameterTypeName(method, index));
    return types;
}

Arguments::Arguments(const std::vector<std::string> &types, void **argv) : m_argv(argv) {
    for (std::size_t index = 0; argv && index < types.size(); ++index) {
        Argument argument{types[index], argv[index + 1], {}, {}};
        if (argument.address && !argument.type.empty() && argument.type.back() == '*')
            std::memcpy(&argument.pointer.emplace(), argument.address, sizeof(void *));
        else if (argument.address)
            argument.value = printed(QMetaType::type(argument.type.c_str()), argument.address);
        m_arguments.push_back(std::move(argument));
    }
}

void Arguments::addTo(Fields &record) const {
    if (!m_argv)
        return;
    std::vector<Fields> entries{Fields().address("address", m_argv[0])};
    for (const Argument &argument : m_arguments) {
        Fields &entry = entries.emplace_back();
        entry.address("address", argument.address).text("type", argument.type);
        if (argument.value)
            entry.text("value", *argument.value);
        else if (argument.pointer && numberOfObject(*argument.pointer))
            entry.number("object", numberOfObject(*argument.pointer));
        else if (argument.pointer)
            entry.address("value", *argument.pointer);
    }
    record.objects("argv", entries);
}

} // namespace recorder
