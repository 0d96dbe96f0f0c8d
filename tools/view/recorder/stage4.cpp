// Stages 4 and 5 know nothing of threads or events, and all their connections are direct.

#include "stage.h"

namespace recorder {

int currentThreadNumber() {
    return -1;
}

int threadNumberOf(const QObject *) {
    return 0;
}

bool livesHere(const QObject *) {
    return true;
}

void describeClassFurther(Fields &, const QObject *) {}

void describeConnectionFurther(Fields &, const miniqt::Connection &) {}

void recordFurtherSteps() {}

} // namespace recorder
