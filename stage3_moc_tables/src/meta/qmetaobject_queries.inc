// Part of struct QMetaObject, in meta/qobjectdefs.h: what the tables say about a class.

public:
    /// Returns the name of the class, with its namespaces.
    const char *className() const;
    /// Returns the meta-object of the nearest base that has one, or null.
    const QMetaObject *superClass() const { return d.superdata; }
    /// Returns whether this class is @p base or derives from it.
    bool inherits(const QMetaObject *base) const noexcept;
    /// Returns @p object if it is an instance of this class, and otherwise null.
    QObject *cast(QObject *object) const;
    /// The same for a const @p object.
    const QObject *cast(const QObject *object) const;

    int methodOffset() const;     ///< Returns the number of methods in the bases.
    int propertyOffset() const;   ///< Returns the number of properties in the bases.
    int enumeratorOffset() const; ///< Returns the number of enums in the bases.
    int classInfoOffset() const;  ///< Returns the number of class info items in the bases.

    int methodCount() const;      ///< Returns the number of methods, inherited ones included.
    int propertyCount() const;    ///< Returns the number of properties, inherited ones included.
    int enumeratorCount() const;  ///< Returns the number of enums, inherited ones included.
    int classInfoCount() const;   ///< Returns the number of class info items, inherited included.
    int constructorCount() const; ///< Returns the number of this class's invokable constructors.

    int indexOfMethod(const char *signature) const;      ///< Finds a normalised @p signature.
    int indexOfSignal(const char *signature) const;      ///< The same, among the signals.
    int indexOfSlot(const char *signature) const;        ///< The same, among all but the signals.
    int indexOfConstructor(const char *signature) const; ///< The same, among the constructors.
    int indexOfProperty(const char *name) const;         ///< Finds the property called @p name.
    int indexOfEnumerator(const char *name) const;       ///< Finds the enum called @p name.
    int indexOfClassInfo(const char *name) const;        ///< Finds the class info called @p name.

    QMetaMethod method(int index) const;       ///< Returns that method, or an invalid one.
    QMetaMethod constructor(int index) const;  ///< Returns that constructor, or an invalid one.
    QMetaProperty property(int index) const;   ///< Returns that property, or an invalid one.
    QMetaEnum enumerator(int index) const;     ///< Returns that enum, or an invalid one.
    QMetaClassInfo classInfo(int index) const; ///< Returns that item, or one with a null name.
    QMetaProperty userProperty() const;        ///< Returns the last property marked USER.

    /// Returns @p signature as the tables spell it: `f( const QString & )` becomes `f(QString)`.
    static QByteArray normalizedSignature(const char *signature);
    /// Returns @p type as the tables spell it.
    static QByteArray normalizedType(const char *type);

    /// Returns whether the parameters of @p method are the first of those of @p signal.
    /// Both are normalised signatures.
    static bool checkConnectArgs(const char *signal, const char *method);
    /// The same for two methods, of which the first must be a signal.
    static bool checkConnectArgs(const QMetaMethod &signal, const QMetaMethod &method);

    /// Returns an object, owned by the caller, from the Q_INVOKABLE constructor that takes
    /// @p arguments, a Q_ARG() each. Returns null if there is no such constructor.
    template <typename... Arguments>
    QObject *newInstance(const Arguments &...arguments) const {
        return newInstanceImpl(QtPrivate::packArguments(arguments...));
    }

    /// Performs @p call, which must need no object, on the row @p index of this class's own table.
    /// Returns -1, or 0 if the class has nothing to call.
    int static_metacall(Call call, int index, void **argv) const {
        if (d.static_metacall)
            d.static_metacall(nullptr, call, index, argv);
        return d.static_metacall ? -1 : 0;
    }

private:
    QObject *newInstanceImpl(QtPrivate::ArgumentList arguments) const;
