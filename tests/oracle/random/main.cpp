// Runs the random programs of a range of seeds and prints their traces. The same source is built
// against stage 6 and against Qt; tools/compare_traces.py runs both and compares what they print.
#include "program.h"

#include <QCoreApplication>
#include <QThread>

#include <charconv>
#include <cstring>
#include <optional>

namespace {

std::optional<std::uint64_t> parseNumber(const char *text) {
    const char *end = text + std::strlen(text);
    std::uint64_t number = 0;
    const auto [stop, error] = std::from_chars(text, end, number);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

/// Warnings are behaviour, so they belong in the trace. MiniQt's own notes do not.
void traceWarning(QtMsgType type, const QMessageLogContext &, const QString &text) {
    if (type != QtInfoMsg)
        trace("warning:", text.toStdString());
}

void runSeeds(std::uint64_t first, std::uint64_t count, Remote &remote) {
    for (std::uint64_t done = 0; done < count; ++done) {
        trace("seed", std::to_string(first + done));
        std::fflush(stdout); // Should this program crash, its seed is the last one printed.
        Program(first + done, remote).run();
    }
}

} // namespace

int main(int argc, char **argv) {
    const auto first = argc == 3 ? parseNumber(argv[1]) : std::nullopt;
    const auto count = argc == 3 ? parseNumber(argv[2]) : std::nullopt;
    if (!first || !count) {
        std::fputs("usage: random_programs FIRST_SEED COUNT\n", stderr);
        return 2;
    }
    // A single seed is run to study a failure, so a crash must not swallow its last lines.
    if (*count == 1)
        std::setvbuf(stdout, nullptr, _IONBF, 0);

    const QCoreApplication application(argc, argv);
    qInstallMessageHandler(traceWarning);
    QThread thread;
    Remote remote;
    remote.moveToThread(&thread);
    thread.start();
    runSeeds(*first, *count, remote);
    thread.quit();
    thread.wait();
}
