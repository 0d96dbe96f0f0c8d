// Chapter 19: what is new in Qt 6. The argument chooses the scene.
#include "today.h"

#include <QMetaMethod>
#include <QMetaProperty>

#include <string_view>

namespace {

void readTheTable() {
    //! [table]
    const uint *data = Lamp::staticMetaObject.d.data;
    std::printf("revision %u, %u methods\n", data[0], data[4]);
    for (uint method = 0; method < data[4]; ++method) {
        const uint *row = &data[data[5] + 6 * method];
        std::printf("name: string %u, argc %u, parameters at %u, meta-types at %u\n", row[0],
                    row[1], row[2], row[5]);
    }
    //! [table]
}

void askAboutTypes() {
    //! [types]
    const QMetaType type = QMetaType::fromType<Point>();
    std::printf("%s takes %d bytes\n", type.name(), static_cast<int>(type.sizeOf()));
    std::printf("found by name: %d\n", QMetaType::fromName("Point").isValid());
    std::printf("its id is above 65535: %d\n", type.id() > 65535);
    std::printf("found by name: %d\n", QMetaType::fromName("Point").isValid());

    const Lamp lamp;
    std::printf("the lamp is at x = %d\n", lamp.property("position").value<Point>().x);
    //! [types]
}

void connectOnce() {
    //! [once]
    Lamp lamp;
    const auto slot = [](bool isOn) { std::printf("switched %s\n", isOn ? "on" : "off"); };
    QObject::connect(&lamp, &Lamp::switched, &lamp, slot, Qt::SingleShotConnection);
    emit lamp.switched(true);
    emit lamp.switched(false);
    //! [once]
}

void invokeWithMacro() {
    Lamp lamp;
    //! [macro]
    QMetaObject::invokeMethod(&lamp, "paint", Q_ARG(Lamp::Colour, Lamp::Red));
    //! [macro]
}

void invokePlainly() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    //! [invoke]
    Lamp lamp;
    int left = 0;
    QMetaObject::invokeMethod(&lamp, "dim", qReturnArg(left), 30);
    std::printf("by name: %d\n", left);
    QMetaObject::invokeMethod(&lamp, &Lamp::dim, qReturnArg(left), 45);
    std::printf("by pointer: %d\n", left);
    //! [invoke]
#else
    qFatal("This scene needs Qt 6.7 or later.");
#endif
}

void bindAnArea() {
    //! [bind]
    QProperty<int> width(4);
    QProperty<int> length(5);
    Room room;
    QObject::connect(&room, &Room::areaChanged, [](int area) { std::printf("area %d\n", area); });

    room.bindableArea().setBinding([&] { return width * length; });
    width = 6;
    room.setArea(1);
    length = 100;
    //! [bind]
}

void listTheDetails() {
    std::printf("methods of QObject: %d\n", QObject::staticMetaObject.methodCount());
    std::printf("objectName is bindable: %d\n", QObject::staticMetaObject.property(0).isBindable());
    std::printf("pointers in a QMetaObject: %zu\n", sizeof(QMetaObject) / sizeof(void *));
    std::printf("bytes inside a QVariant: %zu\n", sizeof(QVariant) - sizeof(void *));
}

} // namespace

int main(int argc, char **argv) {
    const struct {
        std::string_view name;
        void (*run)();
    } scenes[] = {{"table", readTheTable},    {"types", askAboutTypes},  {"once", connectOnce},
                  {"macro", invokeWithMacro}, {"invoke", invokePlainly}, {"bind", bindAnArea},
                  {"details", listTheDetails}};
    for (const auto &scene : scenes) {
        if (argc == 2 && scene.name == argv[1]) {
            scene.run();
            return 0;
        }
    }
    std::fputs("Name one scene: table, types, once, macro, invoke, bind or details.\n", stderr);
    return 2;
}
