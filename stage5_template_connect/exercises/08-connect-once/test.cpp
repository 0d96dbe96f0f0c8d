#include "connectonce.h"

#include <gtest/gtest.h>

class Server : public QObject {
    Q_OBJECT

signals:
    void replied(int status, const QString &body);
    int asked(int question);
    void offered(int &price);
};

namespace {

class ConnectOnce : public testing::Test {
protected:
    Server server;
    QObject context;
    int calls = 0;
};

TEST_F(ConnectOnce, CallsTheFunctorForTheFirstEmitOnly) {
    std::string heard;
    connectOnce(&server, &Server::replied, &context, [&](int status, const QString &body) {
        heard += std::to_string(status) + body.toStdString();
    });
    emit server.replied(200, "ok");
    emit server.replied(404, "gone");
    EXPECT_EQ(heard, "200ok");
}

TEST_F(ConnectOnce, IsNotCalledByItsOwnEmit) {
    connectOnce(&server, &Server::replied, &context, [&] {
        if (++calls == 1)
            emit server.replied(200, "again");
    });
    emit server.replied(200, "ok");
    EXPECT_EQ(calls, 1);
}

TEST_F(ConnectOnce, TakesAMoveOnlyMutableFunctorAndReturnsItsResult) {
    connectOnce(&server, &Server::asked, &context,
                [kept = std::make_unique<int>(2)](int question) mutable {
                    return question + *std::exchange(kept, nullptr);
                });
    EXPECT_EQ(emit server.asked(40), 42);
    EXPECT_EQ(emit server.asked(40), 0);
}

TEST_F(ConnectOnce, PassesOnTheSignalsOwnArguments) {
    connectOnce(&server, &Server::offered, &context, [](int &price) { price /= 2; });
    int price = 10;
    emit server.offered(price);
    EXPECT_EQ(price, 5);
}

TEST_F(ConnectOnce, EachConnectionOfOneFunctorHasItsOwnTurn) {
    const auto count = [&] { ++calls; };
    for (int round = 1; round <= 2; ++round) {
        connectOnce(&server, &Server::replied, &context, count);
        connectOnce(&server, &Server::replied, &context, count);
        emit server.replied(200, "ok");
        EXPECT_EQ(calls, 2 * round);
    }
}

TEST_F(ConnectOnce, ReleasesTheFunctorAfterTheEmit) {
    const auto captured = std::make_shared<int>();
    connectOnce(&server, &Server::replied, &context,
                [captured](int status) { *captured = status; });
    EXPECT_EQ(captured.use_count(), 2);
    emit server.replied(200, "ok");
    EXPECT_EQ(*captured, 200);
    EXPECT_EQ(captured.use_count(), 1);
}

TEST_F(ConnectOnce, EndsWithItsContext) {
    const auto captured = std::make_shared<int>();
    {
        const QObject passing;
        connectOnce(&server, &Server::replied, &passing, [this, captured] { ++calls; });
    }
    EXPECT_EQ(captured.use_count(), 1) << "the functor is destroyed when its context dies";
    emit server.replied(200, "ok");
    EXPECT_EQ(calls, 0);
}

TEST_F(ConnectOnce, CanBeCancelledWithoutTouchingAnother) {
    const auto handle = connectOnce(&server, &Server::replied, &context, [&] { calls += 100; });
    connectOnce(&server, &Server::replied, &context, [&] { calls += 10; });
    QObject::connect(&server, &Server::replied, &context, [&] { ++calls; });
    EXPECT_TRUE(QObject::disconnect(handle));
    emit server.replied(200, "ok");
    emit server.replied(200, "ok");
    EXPECT_EQ(calls, 12);
}

} // namespace

#include "test.moc"
