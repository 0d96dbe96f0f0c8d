#include "support/helpers/qrandom.h"

#include <mutex>
#include <random>

struct QRandomGenerator::Engine {
    std::mutex mutex;
    std::mt19937 twister;
};

QRandomGenerator::QRandomGenerator(quint32 seed) : m_engine(new Engine) {
    this->seed(seed);
}

QRandomGenerator::QRandomGenerator(const QRandomGenerator &other) : m_engine(new Engine) {
    *this = other;
}

QRandomGenerator &QRandomGenerator::operator=(const QRandomGenerator &other) {
    if (this != &other) {
        const std::scoped_lock lock(m_engine->mutex, other.m_engine->mutex);
        m_engine->twister = other.m_engine->twister;
    }
    return *this;
}

QRandomGenerator::~QRandomGenerator() {
    delete m_engine;
}

QRandomGenerator *QRandomGenerator::global() {
    static auto *const generator = new QRandomGenerator(securelySeeded()); // outlives every thread
    return generator;
}

QRandomGenerator QRandomGenerator::securelySeeded() {
    return {std::random_device()()};
}

void QRandomGenerator::seed(quint32 seed) {
    std::seed_seq sequence{seed};
    const std::lock_guard<std::mutex> lock(m_engine->mutex);
    m_engine->twister.seed(sequence);
}

quint32 QRandomGenerator::generate() {
    const std::lock_guard<std::mutex> lock(m_engine->mutex);
    return static_cast<quint32>(m_engine->twister());
}

quint64 QRandomGenerator::generate64() {
    const quint64 low = generate();
    return quint64(generate()) << 32 | low;
}

double QRandomGenerator::generateDouble() {
    return static_cast<double>(generate64() >> 11) * 0x1p-53; // A double has 53 bits of digits.
}

double QRandomGenerator::bounded(double limit) {
    return generateDouble() * limit;
}

quint32 QRandomGenerator::bounded(quint32 limit) {
    return static_cast<quint32>(quint64(generate()) * limit >> 32);
}

int QRandomGenerator::bounded(int limit) {
    return bounded(0, limit);
}

quint32 QRandomGenerator::bounded(quint32 lowest, quint32 limit) {
    return lowest + bounded(limit - lowest);
}

int QRandomGenerator::bounded(int lowest, int limit) {
    return static_cast<int>(bounded(quint32(lowest), quint32(limit)));
}
