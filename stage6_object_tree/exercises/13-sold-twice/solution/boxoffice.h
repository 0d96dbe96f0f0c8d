/// @file
/// Sells a limited number of seats.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>

/// Any thread may call sell().
class BoxOffice {
public:
    /// Makes a box office with so many @p seats.
    explicit BoxOffice(int seats) : m_seatsLeft(seats) {}

    /// If a seat is left, calls @p pay and returns true.
    bool sell(const std::function<void()> &pay);

private:
    std::mutex m_mutex;
    int m_seatsLeft;
};
