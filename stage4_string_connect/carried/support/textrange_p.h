// Copied from stage3_moc_tables/support/textrange_p.h by ./course sync. Edit it there.
/// @file
/// Qt's rules for positions that lie outside a text, shared by QString and QByteArray.
#pragma once

#include "global/qglobal.h"

#include <optional>

namespace miniqt {

/// Returns what `mid(from, count)` takes of @p text, or nothing if the range misses it.
template <typename Text>
std::optional<Text> middleOf(const Text &text, int from, int count) {
    const auto size = static_cast<qint64>(text.size());
    const qint64 stop = count < 0 ? size : qint64(from) + count;
    if (from > size || (from < 0 && count >= 0 && stop <= 0))
        return std::nullopt;
    const int start = qMax(from, 0);
    return text.substr(start, stop - start);
}

/// Returns the first index of @p part in @p text from @p from on (negative: from the end), or -1.
template <typename Text>
int indexIn(const Text &text, const Text &part, int from) {
    const int start = from < 0 ? qMax(0, from + static_cast<int>(text.size())) : from;
    return static_cast<int>(text.find(part, start));
}

} // namespace miniqt
