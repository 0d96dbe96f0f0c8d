/// @file
/// A source of translations for `tr()`.
/// Include as: <QTranslator>
#pragma once

#include "object/qobject.h"

/// Translates text. MiniQt reads no `.qm` files: override both functions, and install the object
/// with QCoreApplication::installTranslator().
class QTranslator : public QObject {
    Q_OBJECT

public:
    /// Makes a translator that knows nothing.
    explicit QTranslator(QObject *parent = nullptr) : QObject(parent) {}
    /// Removes the translator from the application.
    ~QTranslator() override;

    /// Returns the translation of @p text, or a null string to let the next translator try.
    /// @p context is the class whose `tr()` was called, @p comment tells equal texts apart, and
    /// @p n chooses a plural form. Any thread may call this.
    virtual QString translate(const char *context, const char *text, const char *comment = nullptr,
                              int n = -1) const;
    /// Returns whether there are no translations.
    virtual bool isEmpty() const { return true; }
};
