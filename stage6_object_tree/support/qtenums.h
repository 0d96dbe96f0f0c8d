/// @file
/// The meta-object of the Qt namespace, and the enums that the object model itself does not use.
/// They are here for the dates, and for programs that pass them through signals and properties.
/// Include as: <Qt> <qnamespace.h>
#pragma once

#include "global/qnamespace.h"
#include "meta/qmetamacros.h"
#include "support/qglobalfunctions.h"
#include "support/qstring.h"

namespace Qt {
Q_NAMESPACE

/// @cond
// clang-format off
enum GlobalColor {
    color0, color1, black, white, darkGray, gray, lightGray, red, green, blue, cyan, magenta,
    yellow, darkRed, darkGreen, darkBlue, darkCyan, darkMagenta, darkYellow, transparent
};
enum Orientation { Horizontal = 1, Vertical = 2 };
enum SortOrder { AscendingOrder, DescendingOrder };
enum AlignmentFlag {
    AlignLeft = 0x1, AlignLeading = AlignLeft, AlignRight = 0x2, AlignTrailing = AlignRight,
    AlignHCenter = 0x4, AlignJustify = 0x8, AlignAbsolute = 0x10, AlignHorizontal_Mask = 0x1f,
    AlignTop = 0x20, AlignBottom = 0x40, AlignVCenter = 0x80, AlignBaseline = 0x100,
    AlignVertical_Mask = 0x1e0, AlignCenter = AlignHCenter | AlignVCenter
};
enum DateFormat {
    TextDate, ISODate, SystemLocaleDate, LocalDate = SystemLocaleDate, LocaleDate,
    SystemLocaleShortDate, SystemLocaleLongDate, DefaultLocaleShortDate, DefaultLocaleLongDate,
    RFC2822Date, ISODateWithMs
};
enum TimeSpec { LocalTime, UTC, OffsetFromUTC, TimeZone };
enum DayOfWeek { Monday = 1, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday };
enum CheckState { Unchecked, PartiallyChecked, Checked };

// The generator takes enums from its input alone, so it is told the keys of those in other files.
#ifdef Q_MOC_RUN
enum CaseSensitivity { CaseInsensitive, CaseSensitive };
enum ConnectionType {
    AutoConnection, DirectConnection, QueuedConnection, BlockingQueuedConnection, UniqueConnection
};
enum TimerType { PreciseTimer, CoarseTimer, VeryCoarseTimer };
#endif
// clang-format on

Q_DECLARE_FLAGS(Orientations, Orientation)
Q_DECLARE_FLAGS(Alignment, AlignmentFlag)
Q_DECLARE_OPERATORS_FOR_FLAGS(Orientations)
Q_DECLARE_OPERATORS_FOR_FLAGS(Alignment)

Q_ENUM_NS(GlobalColor)
Q_ENUM_NS(Orientation)
Q_FLAG_NS(Orientations)
Q_ENUM_NS(SortOrder)
Q_FLAG_NS(Alignment)
Q_ENUM_NS(DateFormat)
Q_ENUM_NS(TimeSpec)
Q_ENUM_NS(DayOfWeek)
Q_ENUM_NS(CheckState)
Q_ENUM_NS(CaseSensitivity)
Q_ENUM_NS(ConnectionType)
Q_ENUM_NS(TimerType)
/// @endcond

} // namespace Qt

/// Returns the meta-object of the Qt namespace.
constexpr const QMetaObject *qt_getQtMetaObject() noexcept {
    return &Qt::staticMetaObject;
}
