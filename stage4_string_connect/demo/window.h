/// @file
/// A window without a screen, in which one signal leads to another.
#pragma once

#include <QObject>

/// A button that a program can click.
class PushButton : public QObject {
    Q_OBJECT

public:
    /// Does what a mouse click would.
    void click() { emit clicked(); }

signals:
    /// The button was clicked. The default argument gives this signal a clone, `clicked()`.
    void clicked(bool checked = false);
};

/// Turns a click on its button into a signal that carries the text to search for.
class SearchBar : public QObject {
    Q_OBJECT

public:
    /// Connects the button.
    SearchBar();

    QString text;        ///< What the user has typed.
    PushButton goButton; ///< Starts the search.

signals:
    /// The user wants to search for @p words.
    void submitted(const QString &words);

private slots:
    void submit();
};

/// A window that listens to its search bar.
class Window : public QObject {
    Q_OBJECT

public:
    /// Connects the search bar.
    Window();

    SearchBar searchBar; ///< The window's only content.

private slots:
    void search(const QString &words);
};
