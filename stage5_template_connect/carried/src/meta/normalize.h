// Copied from stage3_moc_tables/src/meta/normalize.h by ./course sync. Edit it there.
/// @file
/// Gives the many spellings of a type one form, so that signatures can be compared as text.
///
/// The generator normalises what it reads in a header, and the library what a program asks for.
/// The two must agree to the letter, so they share this code.
#pragma once

#include <string>
#include <string_view>

namespace miniqt {

/// Returns the normal form of @p type: `const QString &` becomes `QString`, `char const *` becomes
/// `const char*`, and `QList<QList<unsigned>>` becomes `QList<QList<uint> >`.
std::string normalizeType(std::string_view type);

/// Like normalizeType(), for text that is known to be one type. It never takes a `,` or `)` for the
/// end, as normalizeType() does in `Array<(1 > 2)>`.
std::string normalizeWholeType(std::string_view type);

/// Returns @p signature without needless spaces and with each parameter type normalised:
/// `setText( const QString & )` becomes `setText(QString)`, and `clear(void)` becomes `clear()`.
std::string normalizeSignature(std::string_view signature);

} // namespace miniqt
