#include "emitter/emitter.h"

namespace moc {

// An object may now carry a meta-object of its own, built at run time, that stands in for the one
// of its class.
void emitMetaObjectFunction(Code &code, const Class &model) {
    code.line();
    code.open("const QMetaObject *", model.name, "::metaObject() const");
    code.line("return QObject::d_ptr->metaObject ? QObject::d_ptr->dynamicMetaObject() : "
              "&staticMetaObject;");
    code.close();
}

} // namespace moc
