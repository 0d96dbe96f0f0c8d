// Copied from stage3_moc_tables/src/meta/qmetamethod_queries.inc by ./course sync. Edit it there.
// Part of class QMetaMethod, in meta/qmetamethod.h: what a method's row says about it.

public:
    /// The access that the method was declared with. Calls through the tables ignore it.
    enum Access {
        Private,   ///< Declared private.
        Protected, ///< Declared protected.
        Public,    ///< Declared public, as every signal is.
    };

    /// Why the method is in the table.
    enum MethodType {
        Method,      ///< It is marked Q_INVOKABLE.
        Signal,      ///< It is a signal.
        Slot,        ///< It is a slot.
        Constructor, ///< It is a constructor marked Q_INVOKABLE.
    };

    /// The bits of attributes().
    enum Attributes {
        Compatibility = 0x1, ///< Kept only for old code.
        Cloned = 0x2,        ///< An extra row that leaves out a default argument.
        Scriptable = 0x4,    ///< Marked Q_SCRIPTABLE.
    };

    /// Returns whether this refers to a method.
    bool isValid() const { return m_metaObject != nullptr; }
    /// Returns the meta-object of the class that declares the method.
    const QMetaObject *enclosingMetaObject() const { return m_metaObject; }

    QByteArray name() const;            ///< Returns the name, such as `setValue`.
    QByteArray methodSignature() const; ///< Returns the signature, such as `setValue(int)`.
    const char *tag() const;            ///< Returns the unknown words before the return type.
    Access access() const;              ///< Returns the declared access.
    MethodType methodType() const;      ///< Returns the kind of method.
    int attributes() const;             ///< Returns a combination of Attributes.
    int revision() const;               ///< Returns the number in Q_REVISION(), or 0.
    int methodIndex() const;            ///< Returns the absolute index, or -1.

    const char *typeName() const; ///< Returns the name of the return type.
    int returnType() const;       ///< Returns its QMetaType id, or QMetaType::UnknownType.

    int parameterCount() const;               ///< Returns the number of parameters.
    QList<QByteArray> parameterTypes() const; ///< Returns the names of their types.
    QList<QByteArray> parameterNames() const; ///< Returns their names, which may be empty.
    /// Returns the QMetaType id of parameter @p index, registering the type if it can; or
    /// QMetaType::UnknownType.
    int parameterType(int index) const;
    /// Stores each parameterType() in @p types, which must have room for them.
    void getParameterTypes(int *types) const {
        for (int i = 0; i < parameterCount(); ++i)
            types[i] = parameterType(i);
    }

    /// Returns whether @p a and @p b are the same method of the same class.
    friend bool operator==(const QMetaMethod &a, const QMetaMethod &b) {
        return a.m_metaObject == b.m_metaObject && a.m_row == b.m_row;
    }
    /// Returns whether @p a and @p b differ.
    friend bool operator!=(const QMetaMethod &a, const QMetaMethod &b) { return !(a == b); }
