// Copied from stage3_moc_tables/support/qglobalmacros.h by ./course sync. Edit it there.
/// @file
/// The rest of the macros of `<QtGlobal>`: the platform, marks for translators, and words for what
/// compilers spell differently. What the standard has no word for expands to nothing elsewhere.
#pragma once

/// @cond
#if defined(_WIN32)
#define Q_OS_WIN
#define Q_OS_WIN32
#define Q_OS_WINDOWS
#if defined(_WIN64)
#define Q_OS_WIN64
#endif
#else
#define Q_OS_UNIX
#if defined(__linux__)
#define Q_OS_LINUX
#elif defined(__APPLE__)
#define Q_OS_DARWIN
#define Q_OS_MAC
#define Q_OS_MACOS
#endif
#endif

#if !defined(QT_NO_DEBUG) && !defined(NDEBUG) && !defined(QT_DEBUG)
#define QT_DEBUG
#endif

// Only a tool that collects the texts takes notice of these.
#define QT_TR_NOOP_UTF8(text) text
#define QT_TR_N_NOOP(text) text
#define QT_TRANSLATE_NOOP(context, text) text
#define QT_TRANSLATE_NOOP_UTF8(context, text) text
#define QT_TRANSLATE_N_NOOP(context, text) text
// clang-format off
#define QT_TRANSLATE_NOOP3(context, text, comment) {text, comment}
#define QT_TRANSLATE_NOOP3_UTF8(context, text, comment) {text, comment}
#define QT_TRANSLATE_N_NOOP3(context, text, comment) {text, comment}
// clang-format on

// MiniQt is always in the global namespace, and marks nothing for export.
#define QT_PREPEND_NAMESPACE(name) ::name
#define QT_MANGLE_NAMESPACE(name) name
#define QT_BEGIN_INCLUDE_NAMESPACE
#define QT_END_INCLUDE_NAMESPACE
#define QT_BEGIN_MOC_NAMESPACE
#define QT_END_MOC_NAMESPACE
#define QT_BEGIN_HEADER
#define QT_END_HEADER
#define QT_FORWARD_DECLARE_STRUCT(Struct) struct Struct;
#define Q_CORE_EXPORT

#define Q_CONSTEXPR constexpr
#define Q_RELAXED_CONSTEXPR constexpr
#define Q_DECL_RELAXED_CONSTEXPR constexpr
#define Q_DECL_EQ_DEFAULT = default
#define Q_DECL_EQ_DELETE = delete
#define Q_DECL_NOEXCEPT_EXPR(condition) noexcept(condition)
#define Q_ALIGNOF(Type) alignof(Type)
#define Q_DECL_ALIGN(bytes) alignas(bytes)
#define Q_NORETURN [[noreturn]]
#define Q_DECL_UNUSED_MEMBER [[maybe_unused]]
#define Q_INLINE_TEMPLATE inline
#define Q_OUTOFLINE_TEMPLATE
#define qMove(value) std::move(value)
#define Q_ASSUME(condition) Q_ASSERT_X(condition, "Q_ASSUME()", "Assumption was not correct")
#define Q_UNIMPLEMENTED() qWarning("Unimplemented code.")

#if defined(__GNUC__)
#define Q_DECL_DEPRECATED __attribute__((deprecated))
#define Q_DECL_DEPRECATED_X(text) __attribute__((deprecated(text)))
#define Q_ALWAYS_INLINE inline __attribute__((always_inline))
#define Q_NEVER_INLINE __attribute__((noinline))
#define QT_DO_PRAGMA(text) _Pragma(#text)
#define QT_WARNING_PUSH QT_DO_PRAGMA(GCC diagnostic push)
#define QT_WARNING_POP QT_DO_PRAGMA(GCC diagnostic pop)
#define MINIQT_DISABLE_WARNING(flag) QT_DO_PRAGMA(GCC diagnostic ignored flag)
#else
#define Q_DECL_DEPRECATED [[deprecated]]
#define Q_DECL_DEPRECATED_X(text) [[deprecated(text)]]
#define Q_ALWAYS_INLINE inline
#define Q_NEVER_INLINE
#define QT_WARNING_PUSH
#define QT_WARNING_POP
#define MINIQT_DISABLE_WARNING(flag)
#endif
#if defined(__clang__)
#define QT_WARNING_DISABLE_CLANG(flag) MINIQT_DISABLE_WARNING(flag)
#define QT_WARNING_DISABLE_GCC(flag)
#else
#define QT_WARNING_DISABLE_CLANG(flag)
#define QT_WARNING_DISABLE_GCC(flag) MINIQT_DISABLE_WARNING(flag)
#endif
#define QT_WARNING_DISABLE_INTEL(number)
#define QT_WARNING_DISABLE_MSVC(number)
#define QT_WARNING_DISABLE_DEPRECATED MINIQT_DISABLE_WARNING("-Wdeprecated-declarations")
#define QT_DEPRECATED Q_DECL_DEPRECATED
#define QT_DEPRECATED_X(text) Q_DECL_DEPRECATED_X(text)

#if defined(__cpp_exceptions)
#define QT_TRY try
#define QT_CATCH(declaration) catch (declaration)
#define QT_THROW(exception) throw exception
#define QT_RETHROW throw
#else
#define QT_TRY if (true)
#define QT_CATCH(declaration) else
#define QT_THROW(exception) void()
#define QT_RETHROW void()
#endif
/// @endcond

/// Calls @p function before main().
#define Q_CONSTRUCTOR_FUNCTION(function) \
    [[maybe_unused]] static const bool function##_wasCalled = (function(), true);

/// Calls @p function after main().
#define Q_DESTRUCTOR_FUNCTION(function)      \
    namespace {                              \
    const struct function##_Caller {         \
        ~function##_Caller() { function(); } \
    } function##_caller{};                   \
    }
