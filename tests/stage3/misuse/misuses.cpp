// Each macro turns one correct line into a mistake that a static_assert must explain.

#include "../shapes.h"

#include <QtCore/QMetaEnum>

struct Paper {
    Q_GADGET

public:
    enum Marked { A4 };
    Q_ENUM(Marked)
    enum Unmarked { A5 };
};

void use(QObject *object, const QObject *constObject) {
#ifdef CAST_TO_CLASS_WITHOUT_Q_OBJECT
    qobject_cast<shapes::Ring *>(object);
#else
    qobject_cast<shapes::Circle *>(object);
#endif

#ifdef CAST_DROPS_CONST
    qobject_cast<shapes::Circle *>(constObject);
#else
    qobject_cast<const shapes::Circle *>(constObject);
#endif

#ifdef ENUM_WITHOUT_Q_ENUM
    QMetaEnum::fromType<Paper::Unmarked>();
#else
    QMetaEnum::fromType<Paper::Marked>();
#endif

#ifdef ARGUMENT_WITHOUT_Q_ARG
    QMetaObject::invokeMethod(object, "take", 1);
#else
    QMetaObject::invokeMethod(object, "take", Q_ARG(int, 1));
#endif
}
