/// @file
/// Saves and loads the properties of any object, as lines of the form `name=value`.
#pragma once

#include <QObject>
#include <QStringList>

/// Returns a line for each writable, stored property of @p object.
QStringList saveSettings(const QObject &object);

/// Applies @p lines to @p object, and returns those that could not be applied.
QStringList loadSettings(QObject &object, const QStringList &lines);
