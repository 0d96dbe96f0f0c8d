/// @file
/// The enums of the Qt namespace.
/// Include as: <Qt>
#pragma once

/// Enums that several classes share.
namespace Qt {

/// How a connection calls its slot.
enum ConnectionType {
    AutoConnection = 0,      ///< With only one thread, the same as DirectConnection.
    DirectConnection = 1,    ///< Calls the slot before the emit returns.
    UniqueConnection = 0x80, ///< A flag: the connect fails if that connection already exists.
};

} // namespace Qt
