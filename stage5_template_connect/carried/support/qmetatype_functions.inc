// Copied from stage3_moc_tables/support/qmetatype_functions.inc by ./course sync. Edit it there.
// Part of class QMetaType, in types/qmetatype.h: what a program can add to its types, and the rest
// of Qt's spellings.

public:
    /// Lets QVariant convert a @p From to a @p To, as C++ does. Each of these functions warns and
    /// returns false if there is a converter already.
    template <typename From, typename To>
    static bool registerConverter() {
        return registerConverter<From, To>([](const From &from) -> To { return from; });
    }
    /// The same, with a @p member of the value.
    template <typename From, typename To>
    static bool registerConverter(To (From::*member)() const) {
        return registerConverter<From, To>([member](const From &from) { return (from.*member)(); });
    }
    /// The same, with a @p member that says whether it succeeded.
    template <typename From, typename To>
    static bool registerConverter(To (From::*member)(bool *) const) {
        return addConverter<From, To>([member](const From &from, To &to) {
            bool ok = false;
            to = (from.*member)(&ok);
            if (!ok)
                to = To();
            return ok;
        });
    }
    /// The same, with any @p function of the value.
    template <typename From, typename To, typename Function>
    static bool registerConverter(Function function) {
        return addConverter<From, To>([function](const From &from, To &to) {
            to = function(from);
            return true;
        });
    }
    /// Lets QVariant compare values of @p T with their `==`.
    template <typename T>
    static bool registerEqualsComparator() {
        return addFunction<T>(FunctionKind::Equals, [](const void *a, void *b) -> bool {
            return *static_cast<const T *>(a) == *static_cast<const T *>(b);
        });
    }
    /// The same, and lets compare() use their `<`.
    template <typename T>
    static bool registerComparators() {
        return registerEqualsComparator<T>()
               && addFunction<T>(FunctionKind::LessThan, [](const void *a, void *b) -> bool {
                      return *static_cast<const T *>(a) < *static_cast<const T *>(b);
                  });
    }
    /// Lets a QVariant that holds a @p T be printed with the type's `<<`.
    template <typename T>
    static bool registerDebugStreamOperator() {
        return addFunction<T>(FunctionKind::DebugStream, [](const void *value, void *debug) {
            *static_cast<QDebug *>(debug) << *static_cast<const T *>(value);
            return true;
        });
    }

    /// Whether a converter leads from @p fromType to @p toType.
    static bool hasRegisteredConverterFunction(int fromType, int toType);
    /// Whether @p type has comparators, or one for equality.
    static bool hasRegisteredComparators(int type);
    /// Whether @p type has a registered `<<`.
    static bool hasRegisteredDebugStreamOperator(int type);
    /// The same as the function that takes ids.
    template <typename From, typename To>
    static bool hasRegisteredConverterFunction() {
        return hasRegisteredConverterFunction(qMetaTypeId<From>(), qMetaTypeId<To>());
    }
    /// The same as the function that takes an id.
    template <typename T>
    static bool hasRegisteredComparators() {
        return hasRegisteredComparators(qMetaTypeId<T>());
    }
    /// The same as the function that takes an id.
    template <typename T>
    static bool hasRegisteredDebugStreamOperator() {
        return hasRegisteredDebugStreamOperator(qMetaTypeId<T>());
    }

    /// Assigns @p from to @p to with the registered converter; returns whether it could.
    static bool convert(const void *from, int fromType, void *to, int toType);
    /// Sets @p result to -1, 0 or 1; returns false if @p type has no registered `<`.
    static bool compare(const void *a, const void *b, int type, int *result);
    /// Sets @p result to 0 if they are equal, or to -1; returns false without a registered `==`.
    static bool equals(const void *a, const void *b, int type, int *result);
    /// Writes @p value to @p debug; returns false if @p type has no registered `<<`.
    static bool debugStream(QDebug &debug, const void *value, int type);
    /// Writes @p value to @p out; returns false if @p type has no stream operators.
    static bool save(QDataStream &out, int type, const void *value);
    /// Reads @p value from @p in; returns false if @p type has no stream operators.
    static bool load(QDataStream &in, int type, void *value);

    /// Makes @p name another name of @p type. Returns the id that the name then has.
    static int registerTypedef(const char *name, int type);
    /// The same, for a @p name that is normalised already.
    static int registerNormalizedTypedef(const ::QByteArray &name, int type);

    bool isRegistered() const { return isValid(); } ///< The same as isValid().
    void *create(const void *copy = nullptr) const; ///< Like the static function, for this type.
    void destroy(void *value) const;                ///< Like the static function, for this type.
    void destruct(void *value) const;               ///< Like the static function, for this type.
    /// Like the static function, for this type.
    void *construct(void *where, const void *copy = nullptr) const;

    /// Whether @p a and @p b stand for the same type.
    friend bool operator==(const QMetaType &a, const QMetaType &b) { return a.m_id == b.m_id; }
    /// Whether they do not.
    friend bool operator!=(const QMetaType &a, const QMetaType &b) { return a.m_id != b.m_id; }

private:
    using FunctionKind = QtPrivate::TypeFunctionKind;

    template <typename T>
    static bool addFunction(FunctionKind kind, QtPrivate::TypeFunction function, int other = 0) {
        return QtPrivate::addTypeFunction(kind, qMetaTypeId<T>(), other, function);
    }

    // Only the first converter of a pair counts, so one copy is enough. It is never destroyed,
    // because static objects may convert.
    template <typename From, typename To, typename Function>
    static bool addConverter(Function function) {
        static const auto *const kept = new Function(std::move(function));
        const auto call = [](const void *from, void *to) {
            return (*kept)(*static_cast<const From *>(from), *static_cast<To *>(to));
        };
        return addFunction<From>(FunctionKind::Converter, call, qMetaTypeId<To>());
    }
