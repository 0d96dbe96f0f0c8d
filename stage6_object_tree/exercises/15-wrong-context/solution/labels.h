/// @file
/// Two texts that are the same word in English.
#pragma once

#include <QCoreApplication>
#include <QObject>

/// Something that shows a text.
class Label : public QObject {
    Q_OBJECT
};

/// The menu item that opens a file.
class FileMenu : public Label {
    Q_OBJECT

public:
    /// Returns the text in the user's language.
    static QString text() { return tr("Open"); }
};

/// The sign that says that a shop is open.
class ShopSign : public Label {
    Q_OBJECT

public:
    /// Returns the text in the user's language.
    static QString text() { return tr("Open"); }
};
