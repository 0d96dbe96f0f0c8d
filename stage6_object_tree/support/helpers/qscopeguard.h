/// @file
/// A function that is called at the end of a scope.
/// Include as: <QScopeGuard>
#pragma once

#include "global/qglobal.h"

#include <utility>

/// Calls a @p Function when it is destroyed, however the scope is left.
template <typename Function>
class [[nodiscard]] QScopeGuard {
public:
    /// Will call @p function.
    explicit QScopeGuard(Function function) : m_function(std::move(function)) {}
    /// Takes over the duty of @p other.
    QScopeGuard(QScopeGuard &&other) noexcept
        : m_function(std::move(other.m_function)), m_isDue(std::exchange(other.m_isDue, false)) {}
    ~QScopeGuard() {
        if (m_isDue)
            m_function();
    }

    void dismiss() noexcept { m_isDue = false; } ///< Cancels the call.

private:
    Q_DISABLE_COPY(QScopeGuard)

    Function m_function;
    bool m_isDue = true;
};

/// Returns a guard that will call @p function.
template <typename Function>
QScopeGuard<Function> qScopeGuard(Function function) {
    return QScopeGuard<Function>(std::move(function));
}
