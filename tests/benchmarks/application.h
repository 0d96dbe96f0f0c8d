/// @file
/// The application object that events need.
#pragma once

#include <QCoreApplication>

/// Keeps a QCoreApplication for the length of one workload.
class Application {
    int m_argc = 1;
    char m_name[6] = "bench";
    char *m_argv[2] = {m_name, nullptr};
    QCoreApplication m_application{m_argc, m_argv};
};
