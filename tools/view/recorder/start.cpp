// This file is linked first, so the recording begins before the program's static objects are made.

#include "recorder.h"

[[maybe_unused]] static const bool isRecording = recorder::start();
