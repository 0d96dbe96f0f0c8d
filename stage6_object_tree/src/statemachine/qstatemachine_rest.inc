// Part of class QStateMachine, in statemachine/qstatemachine.h: what the book leaves out.

public:
    /// Why the machine could not go on.
    enum Error {
        NoError = 0,                            ///< Nothing has gone wrong.
        NoInitialStateError = 1,                ///< A state has children, but no initial one.
        NoDefaultStateInHistoryStateError = 2,  ///< A history state has nowhere to lead.
        NoCommonAncestorForTransitionError = 3, ///< A transition leads out of the machine.
    };

    Error error() const { return m_error; }               ///< Returns the last error.
    QString errorString() const { return m_errorString; } ///< Returns it in words.
    void clearError();                                    ///< Forgets it.

    /// Gives the top-level @p state back to the caller.
    void removeState(QAbstractState *state);
    /// Returns the active states.
    QSet<QAbstractState *> configuration() const;

    /// Like postEvent(), after @p delay milliseconds, unless the machine has stopped by then.
    /// Returns an id for cancelDelayedEvent(), or warns and returns -1.
    int postDelayedEvent(QEvent *event, int delay);
    /// The same for a duration.
    int postDelayedEvent(QEvent *event, std::chrono::milliseconds delay) {
        return postDelayedEvent(event, static_cast<int>(delay.count()));
    }
    /// Deletes the delayed event @p id; returns whether it was still waiting.
    bool cancelDelayedEvent(int id);

    /// Notices when a delayed event is due.
    bool event(QEvent *event) override;

private:
    void fail(Error error, const QObject *culprit);
    void cancelDelayedEvents();
    void recordHistoryInside(const QState *domain);
    void enterFromHistory(const QHistoryState *history, QEvent *event);
    void clearHistory();

    Error m_error = NoError;
    QString m_errorString;
    std::map<int, std::unique_ptr<QEvent>> m_delayedEvents; ///< By the id of the timer.
