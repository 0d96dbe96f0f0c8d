/// @file
/// Hooks through which a debugging tool learns of every object.
#pragma once

#include "global/qglobal.h"

class QObject;

/// Names for the entries of qtHookData.
namespace QHooks {

/// Positions in qtHookData, with Qt's numbers.
enum HookIndex {
    AddQObject = 3,    ///< Called at the end of QObject's constructor.
    RemoveQObject = 4, ///< Called in its destructor, after the children are gone.
    LastHookIndex = 5, ///< The number of entries.
};

using AddQObjectCallback = void (*)(QObject *);    ///< The type of the AddQObject hook.
using RemoveQObjectCallback = void (*)(QObject *); ///< The type of the RemoveQObject hook.

} // namespace QHooks

/// The addresses of the hooks, or 0. Set them while only one thread is running.
extern quintptr qtHookData[QHooks::LastHookIndex];

namespace QHooks {

//! [run-hook]
/// Calls the hook at @p index, if there is one, with @p object.
inline void run(HookIndex index, QObject *object) {
    if (qtHookData[index])
        reinterpret_cast<AddQObjectCallback>(qtHookData[index])(object);
}
//! [run-hook]

} // namespace QHooks
