#pragma once

#include <QObject>

#include <memory>
#include <type_traits>
#include <utility>

//! [connect-once]
/// Calls @p functor for the next emit of @p signal only, unless @p context dies first.
template <typename Signal, typename Functor>
QMetaObject::Connection connectOnce(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                    const QObject *context, Functor functor) {
    const auto handle = std::make_shared<QMetaObject::Connection>();
    // The return type makes the wrapper callable with exactly what the functor accepts.
    auto once =
        [handle, functor = std::move(functor)](
            auto &...arguments) mutable -> std::invoke_result_t<Functor &, decltype(arguments)...> {
        QObject::disconnect(*handle); // first, since the functor may emit the signal again
        return functor(arguments...);
    };
    *handle = QObject::connect(sender, signal, context, std::move(once));
    return *handle;
}
//! [connect-once]
