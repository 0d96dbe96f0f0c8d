#pragma once

#include <utility>

/// Does the work of a std::function<void()>, and takes far less time to compile. That counts, since
/// the tests have dozens of such lambdas.
class Action {
public:
    Action() = default;
    template <typename Work>
    Action(const Work &work) : m_work(new Work(work)), m_perform(perform<Work>) {}
    Action(const Action &other) : m_work(other.ask(Copy)), m_perform(other.m_perform) {}
    Action &operator=(Action other) {
        std::swap(m_work, other.m_work);
        std::swap(m_perform, other.m_perform);
        return *this;
    }
    ~Action() { ask(Delete); }

    explicit operator bool() const { return m_work != nullptr; }
    void operator()() const { ask(Run); }

private:
    enum Request { Run, Copy, Delete };

    void *ask(Request request) const { return m_work ? m_perform(request, m_work) : nullptr; }

    template <typename Work>
    static void *perform(Request request, void *work) {
        if (request == Copy)
            return new Work(*static_cast<Work *>(work));
        if (request == Run)
            (*static_cast<Work *>(work))();
        else
            delete static_cast<Work *>(work);
        return nullptr;
    }

    void *m_work = nullptr;
    void *(*m_perform)(Request, void *) = nullptr;
};
