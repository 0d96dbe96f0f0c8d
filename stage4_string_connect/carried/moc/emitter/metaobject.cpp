// Copied from stage3_moc_tables/moc/emitter/metaobject.cpp by ./course sync. Edit it there.
#include "emitter/emitter.h"

namespace moc {

void emitMetaObjectFunction(Code &code, const Class &model) {
    code.line();
    code.open("const QMetaObject *", model.name, "::metaObject() const");
    code.line("return &staticMetaObject;");
    code.close();
}

} // namespace moc
