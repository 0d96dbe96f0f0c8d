/// @file
/// What libraries attached to objects before there were dynamic properties.
#pragma once

/// The base of what QObject::setUserData() takes.
class QObjectUserData {
public:
    /// Virtual, because the object deletes its data.
    virtual ~QObjectUserData() = default;
};
