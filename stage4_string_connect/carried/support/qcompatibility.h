// Copied from stage3_moc_tables/support/qcompatibility.h by ./course sync. Edit it there.
/// @file
/// Macros that Qt programs use out of habit. Most date from before the language had the feature.
#pragma once

/// Packs a version into one number that can be compared with QT_VERSION.
#define QT_VERSION_CHECK(major, minor, patch) (((major) << 16) | ((minor) << 8) | (patch))
#define QT_VERSION QT_VERSION_CHECK(5, 15, 0) ///< The version of Qt that MiniQt behaves like.
#define QT_VERSION_MAJOR 5                    ///< The first part of QT_VERSION.
#define QT_VERSION_MINOR 15                   ///< The second part of QT_VERSION.
#define QT_VERSION_PATCH 0                    ///< The third part of QT_VERSION.
#define QT_VERSION_STR "5.15.0"               ///< QT_VERSION as text.

#define QT_BEGIN_NAMESPACE ///< Nothing: MiniQt is always in the global namespace.
#define QT_END_NAMESPACE   ///< Closes QT_BEGIN_NAMESPACE.
#define QT_USE_NAMESPACE   ///< Nothing, like QT_BEGIN_NAMESPACE.
#define QT_FORWARD_DECLARE_CLASS(Class) class Class; ///< Declares @p Class.

#define QT_STRINGIFY2(text) #text ///< Turns @p text into a string literal as it stands.
#define QT_STRINGIFY(text) QT_STRINGIFY2(text) ///< The same, once its macros are expanded.

// The standard has no words for what a shared library shows to its users.
#if defined(_WIN32)
#define Q_DECL_EXPORT __declspec(dllexport)
#define Q_DECL_IMPORT __declspec(dllimport)
#define Q_DECL_HIDDEN
#elif defined(__GNUC__)
#define Q_DECL_EXPORT __attribute__((visibility("default")))
#define Q_DECL_IMPORT __attribute__((visibility("default")))
#define Q_DECL_HIDDEN __attribute__((visibility("hidden")))
#else
#define Q_DECL_EXPORT ///< Lets programs use a class or function of the shared library being built.
#define Q_DECL_IMPORT ///< Marks the same class or function in those programs.
#define Q_DECL_HIDDEN ///< Keeps a class or function inside its shared library.
#endif

#define Q_NULLPTR nullptr                                                       ///< The keyword.
#define Q_DECL_OVERRIDE override                                                ///< The keyword.
#define Q_DECL_FINAL final                                                      ///< The keyword.
#define Q_DECL_NOEXCEPT noexcept                                                ///< The keyword.
#define Q_DECL_NOTHROW noexcept                                                 ///< The keyword.
#define Q_DECL_CONSTEXPR constexpr                                              ///< The keyword.
#define Q_DECL_UNUSED [[maybe_unused]]                                          ///< The attribute.
#define Q_REQUIRED_RESULT [[nodiscard]]                                         ///< The attribute.
#define Q_FALLTHROUGH() [[fallthrough]]                                         ///< The attribute.
#define Q_STATIC_ASSERT(...) static_assert(bool(__VA_ARGS__))                   ///< The keyword.
#define Q_STATIC_ASSERT_X(condition, text) static_assert(bool(condition), text) ///< The keyword.

#define Q_LIKELY(condition) (condition)   ///< Just @p condition; C++17 has no branch hints.
#define Q_UNLIKELY(condition) (condition) ///< Just @p condition; C++17 has no branch hints.
#define Q_UNREACHABLE() qFatal("Q_UNREACHABLE was reached")                 ///< Ends the program.
#define Q_CHECK_PTR(pointer) ((pointer) ? void() : qFatal("Out of memory")) ///< Ends it on null.
#define Q_DECLARE_TYPEINFO(Type, kind) static_assert(true) ///< Nothing: type traits tell us.

/// Helpers of the macros and templates in public headers. Not for use in programs.
namespace QtPrivate {
/// Returns a copy of @p container.
template <typename Container>
Container copyOf(const Container &container) {
    return container;
}
} // namespace QtPrivate

#define Q_FOREVER for (;;) ///< Loops until the body leaves.

#ifndef QT_NO_FOREACH
/// Loops over a copy of @p container, so that the body may change the original.
#define Q_FOREACH(declaration, container) for (declaration : QtPrivate::copyOf(container))
#ifndef QT_NO_KEYWORDS
#define foreach Q_FOREACH ///< The short spelling of Q_FOREACH.
#endif
#endif

#ifndef QT_NO_KEYWORDS
#define forever Q_FOREVER ///< The short spelling of Q_FOREVER.
#endif
