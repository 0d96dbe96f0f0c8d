#include "extras/qhooks_p.h"

quintptr qtHookData[QHooks::LastHookIndex] = {};
