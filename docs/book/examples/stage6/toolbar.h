// A class that lacks the macro. The build sends no such header to the generator, which would
// object.
#pragma once

#include <QObject>

//! [no-macro]
class Toolbar : public QObject {
public slots:
    void blink() { ++m_blinks; }

private:
    int m_blinks = 0;
};
//! [no-macro]
