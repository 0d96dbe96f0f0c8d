#include "window.h"

#include <QDebug>

//! [button-program]
Test::Test() {
    connect(&button, SIGNAL(clicked()), this, SLOT(onDestory()));
}

void Test::onDestory() {
    emit clean();
    qDebug() << "Test::onDestory over.";
}

MainWindow::MainWindow() {
    connect(&panel, SIGNAL(clean()), this, SLOT(onClean()));
}

void MainWindow::onClean() {
    qDebug() << "MainWindow::onClean";
}
//! [button-program]
