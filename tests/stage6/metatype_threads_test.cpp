#include "support/printers.h"

#include <QtCore/QMetaType>
#include <QtCore/QVariant>

#include <gtest/gtest.h>

#include <thread>
#include <vector>

namespace metatype_threads_test {

constexpr int threadCount = 4;

struct Payload {
    int number = 5;
};

template <typename Work>
void runOnEachThread(Work work) {
    std::vector<std::thread> threads;
    for (int index = 0; index < threadCount; ++index)
        threads.emplace_back(work, index);
    for (std::thread &thread : threads)
        thread.join();
}

TEST(MetaTypeThreads, ThreadsThatRegisterTheSameNamesAgreeOnTheirIds) {
    std::vector<int> ids[threadCount];
    runOnEachThread([&ids](int thread) {
        for (int i = 0; i < 500; ++i) {
            const QByteArray name = "RacedPayload" + QByteArray::number(i);
            const int id = qRegisterMetaType<Payload>(name.constData());
            EXPECT_EQ(QMetaType::type(name.constData()), id);
            EXPECT_EQ(name, QMetaType::typeName(id));
            ids[thread].push_back(id);
        }
    });
    for (const std::vector<int> &seen : ids)
        EXPECT_EQ(seen, ids[0]);
}

TEST(MetaTypeThreads, EachThreadMayWriteToItsOwnCopyOfAVariant) {
    std::vector<QVariant> copies(threadCount, QVariant(QString("shared")));
    runOnEachThread([&copies](int thread) {
        *static_cast<QString *>(copies[thread].data()) += QString::number(thread);
    });
    for (int thread = 0; thread < threadCount; ++thread)
        EXPECT_EQ(copies[thread].toString(), "shared" + QString::number(thread));
}

} // namespace metatype_threads_test
