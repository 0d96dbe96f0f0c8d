/// @file
/// The button program of "Qt 信号和槽源码分析", without a screen. The names are the note's, its
/// spelling of `onDestory` included, so that the two can be read side by side.
#pragma once

#include <QObject>

/// Stands in for QPushButton.
class PushButton : public QObject {
    Q_OBJECT

public:
    /// Does what a mouse click would.
    void click() { emit clicked(); }

signals:
    /// The button was clicked. The default argument gives this signal a clone, `clicked()`.
    void clicked(bool checked = false);
};

/// A panel that turns a click on its button into a signal of its own.
class Test : public QObject {
    Q_OBJECT

public:
    /// Connects the button.
    Test();

    PushButton button; ///< The panel's only control.

signals:
    /// Asks whoever listens to clean up.
    void clean();

private slots:
    void onDestory();
};

/// A window that listens to its panel.
class MainWindow : public QObject {
    Q_OBJECT

public:
    /// Connects the panel.
    MainWindow();

    Test panel; ///< The window's only content.

private slots:
    void onClean();
};
