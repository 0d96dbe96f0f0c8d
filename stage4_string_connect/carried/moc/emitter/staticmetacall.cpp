// Copied from stage3_moc_tables/moc/emitter/staticmetacall.cpp by ./course sync. Edit it there.
#include "emitter/emitter.h"

namespace moc {

void emitStaticMetacall(Code &code, const Class &model) {
    openStaticMetacall(code, model);
    emitMethodBranches(code, model);
    emitPropertyBranches(code, model);
    emitRegisterBranches(code, model);
    code.close();
}

} // namespace moc
