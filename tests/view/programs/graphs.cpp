// Runs one of the oracle's random programs, and has the library describe its objects at every line
// of the trace. The descriptions go to a file, and the output gets one mark for each.
#include "../../oracle/random/program.h"

#include <MiniQtInspect>
#include <QCoreApplication>
#include <QThread>

#include <fstream>

static std::ofstream graphs;

// The trace is printed with this function of the C library, which the linker lets us replace.
extern "C" int puts(const char *) {
    const Program &program = Program::current();
    graphs << "nodes";
    for (const Node *node : program.alive)
        graphs << ' ' << program.numberOf(node);
    graphs << '\n' << miniqt::dumpObjectGraph({program.alive.begin(), program.alive.end()});
    return std::fputc('@', stdout);
}

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    graphs.open(argv[2]);
    QThread thread;
    Remote remote;
    remote.moveToThread(&thread);
    thread.start();
    Program(std::stoi(argv[1]), remote).run();
    thread.quit();
    thread.wait();
}
