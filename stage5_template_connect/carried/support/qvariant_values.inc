// Copied from stage3_moc_tables/support/qvariant_values.inc by ./course sync. Edit it there.
// Part of class QVariant, in types/qvariant.h: the values whose classes are only declared there.

public:
    /// @cond
    // Each is value<T>() under a name of its own. As a template it needs the class only when called.
#define MINIQT_VALUE_ACCESSOR(Name) \
    template <typename T = Q##Name> \
    T to##Name() const {            \
        return value<T>();          \
    }
    MINIQT_VALUE_ACCESSOR(Date)
    MINIQT_VALUE_ACCESSOR(Time)
    MINIQT_VALUE_ACCESSOR(DateTime)
    MINIQT_VALUE_ACCESSOR(Point)
    MINIQT_VALUE_ACCESSOR(PointF)
    MINIQT_VALUE_ACCESSOR(Size)
    MINIQT_VALUE_ACCESSOR(SizeF)
    MINIQT_VALUE_ACCESSOR(Rect)
    MINIQT_VALUE_ACCESSOR(RectF)
    MINIQT_VALUE_ACCESSOR(Url)
    MINIQT_VALUE_ACCESSOR(RegExp)
    MINIQT_VALUE_ACCESSOR(RegularExpression)
    MINIQT_VALUE_ACCESSOR(JsonValue)
    MINIQT_VALUE_ACCESSOR(JsonObject)
    MINIQT_VALUE_ACCESSOR(JsonArray)
    MINIQT_VALUE_ACCESSOR(JsonDocument)
#undef MINIQT_VALUE_ACCESSOR
    /// @endcond
