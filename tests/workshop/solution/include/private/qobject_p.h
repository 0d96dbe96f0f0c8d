#include "../../src/qobject_p.h"
