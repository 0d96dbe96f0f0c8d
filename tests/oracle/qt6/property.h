// Lets the tests of exercise 6.12 run on Qt 6's own class.
#pragma once

#include <QProperty>

using Property = QProperty<int>;
