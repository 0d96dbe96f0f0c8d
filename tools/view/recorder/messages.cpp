// Warnings are steps: they say why a connect failed or a timer did not start.
//
// The recorder's message handler has to stay installed. So the program is compiled with its calls
// of qInstallMessageHandler() renamed to the function below, and its handler is called from ours.

#include "recorder.h"

#include "support/qlogging.h"
#include "support/qstring.h"

#include <atomic>

static QtMessageHandler defaultHandler = nullptr;
static std::atomic<QtMessageHandler> programsHandler{nullptr};

QtMessageHandler qInstallRecordedMessageHandler(QtMessageHandler handler) {
    if (!defaultHandler) // nothing is being recorded
        return qInstallMessageHandler(handler);
    return programsHandler.exchange(handler ? handler : defaultHandler);
}

namespace recorder {

static void recordMessage(QtMsgType type, const QMessageLogContext &context, const QString &text) {
    const std::string words = text.toStdString();
    if (type != QtDebugMsg && type != QtInfoMsg)
        Step("warning").text("text", words).flag("fatal", type == QtFatalMsg);
    else if (type == QtInfoMsg && words.rfind("note: ", 0) == 0)
        Record("note", Record::Fact).text("text", words);
    else
        noteNewOutput();
    programsHandler.load()(type, context, text);
    noteNewOutput(); // before and after, which puts the two streams in order
}

void recordMessages() {
    programsHandler = defaultHandler = qInstallMessageHandler(recordMessage);
}

} // namespace recorder
