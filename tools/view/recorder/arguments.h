// The `void **` array of a call, with those of its values that can be printed.
#pragma once

#include <optional>
#include <string>
#include <vector>

class QMetaMethod;

namespace recorder {

class Fields;

/// Returns the names of the types that @p method takes. Unlike asking for their ids, this registers
/// none, which would change what the program does.
std::vector<std::string> parameterTypesOf(const QMetaMethod &method);

/// The arguments of one call.
class Arguments {
public:
    /// Reads the values. That asks the registry of types, so it comes before a Record is begun.
    Arguments(const std::vector<std::string> &types, void **argv);

    /// Adds them to a record.
    void addTo(Fields &record) const;

private:
    struct Argument {
        std::string type;
        const void *address = nullptr;
        std::optional<std::string> value;
        std::optional<const void *> pointer;
    };

    void **m_argv;
    std::vector<Argument> m_arguments;
};

} // namespace recorder
