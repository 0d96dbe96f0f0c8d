// Part of types/qmetatype.h: containers get an id by themselves, and a QVariant can look inside.

namespace QtPrivate {

/// @cond
template <typename Container, typename = void>
inline constexpr bool hasItems = false;
template <typename Container>
inline constexpr bool hasItems<Container, std::void_t<typename Container::const_iterator>> = true;

template <typename T>
void appendItem(void *list, const T &item) {
    appendVariant(list, metaTypeIdOf<T>(), std::addressof(item));
}

template <typename Container, typename... Arguments>
bool appendItems(const void *value, void *list) {
    const auto &items = *static_cast<const Container *>(value);
    for (auto item = items.begin(); item != items.end(); ++item) {
        if constexpr (sizeof...(Arguments) == 1) {
            appendItem<Arguments...>(list, *item);
        } else if constexpr (std::is_same_v<decltype(*item), const typename Container::mapped_type &>) {
            appendItem(list, item.key());
            appendItem(list, item.value());
        } else {
            appendItem(list, item->first);
            appendItem(list, item->second);
        }
    }
    return true;
}

template <typename Container, typename... Arguments>
int withItemsKnown(int type) {
    if constexpr (hasItems<Container>) {
        constexpr auto kind = sizeof...(Arguments) == 1 ? TypeFunctionKind::Elements : TypeFunctionKind::KeysAndValues;
        addTypeFunction(kind, type, 0, appendItems<Container, Arguments...>);
    }
    return type;
}
/// @endcond

/// The QMetaTypeId of @p Container, which has an id if all its @p Arguments have.
template <typename Container, typename... Arguments>
struct ContainerTypeId {
    /// Whether they have.
    static constexpr bool Defined =
        ((!std::is_reference_v<Arguments> && hasMetaType<Arguments>()) && ...);

    /// Returns the id, and the first time registers it under the template's @p name.
    static int idAs(const char *name) {
        static const int id =
            withItemsKnown<Container, Arguments...>(registerTemplateType(name, {metaTypeIdOf<Arguments>()...}, operationsOf<Container>));
        return id;
    }
};

/// @cond
// The standard containers are known by a member that only they have. To name them would take their
// headers, which every program would then have to compile.
template <typename Container, typename = decltype(std::declval<Container>().capacity())>
constexpr const char *standardName(int) {
    return "std::vector";
}
template <typename Container,
          typename = decltype(std::declval<Container>().splice({}, Container()))>
constexpr auto standardName(int) {
    return "std::list";
}
template <typename Container, typename = decltype(std::declval<Container>().at(0),
                                                  std::declval<Container>().key_comp())>
constexpr const char *standardName(long) {
    return "std::map";
}
template <typename Container>
constexpr const char *standardName(...) {
    return "";
}
/// @endcond

} // namespace QtPrivate

/// @cond
template <template <typename, typename> class Sequence, typename T>
struct QMetaTypeId<Sequence<T, std::allocator<T>>>
    : QtPrivate::ContainerTypeId<Sequence<T, std::allocator<T>>, T> {
    static constexpr const char *name =
        QtPrivate::standardName<Sequence<int, std::allocator<int>>>(0);
    static constexpr bool Defined = *name != 0 && QMetaTypeId::ContainerTypeId::Defined;
    static int qt_metatype_id() { return QMetaTypeId::idAs(name); }
};
template <template <typename...> class Map, typename Key, typename T, typename Less>
struct QMetaTypeId<Map<Key, T, Less, std::allocator<std::pair<const Key, T>>>>
    : QtPrivate::ContainerTypeId<Map<Key, T, Less, std::allocator<std::pair<const Key, T>>>, Key,
                                 T> {
    static constexpr const char *name = QtPrivate::standardName<
        Map<int, int, std::less<int>, std::allocator<std::pair<const int, int>>>>(0);
    static constexpr bool Defined =
        *name != 0 && std::is_same_v<Less, std::less<Key>> && QMetaTypeId::ContainerTypeId::Defined;
    static int qt_metatype_id() { return QMetaTypeId::idAs(name); }
};
#ifdef MINIQT_QT5_VECTOR
template <typename T>
struct QMetaTypeId<QVector<T>> : QtPrivate::ContainerTypeId<QVector<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QVector"); }
};
template <typename T>
inline constexpr bool QtPrivate::hasEquality<QVector<T>> = QtPrivate::hasEquality<T>;
#endif
template <typename A, typename B>
struct QMetaTypeId<std::pair<A, B>> : QtPrivate::ContainerTypeId<std::pair<A, B>, A, B> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("std::pair"); }
};
template <typename A, typename B>
struct QMetaTypeId<QPair<A, B>> : QtPrivate::ContainerTypeId<QPair<A, B>, A, B> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QPair"); }
};
template <typename A, typename B>
struct QMetaTypeId<QMap<A, B>> : QtPrivate::ContainerTypeId<QMap<A, B>, A, B> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QMap"); }
};
template <typename A, typename B>
struct QMetaTypeId<QHash<A, B>> : QtPrivate::ContainerTypeId<QHash<A, B>, A, B> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QHash"); }
};
/// @endcond
