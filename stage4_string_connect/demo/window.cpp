#include "window.h"

#include <cstdio>

//! [button-program]
SearchBar::SearchBar() {
    connect(&goButton, SIGNAL(clicked()), this, SLOT(submit()));
}

void SearchBar::submit() {
    emit submitted(text);
    text.clear();
    std::puts("  the search bar is empty again");
}

Window::Window() {
    connect(&searchBar, SIGNAL(submitted(QString)), this, SLOT(search(QString)));
}

void Window::search(const QString &words) {
    std::printf("  the window searches for \"%s\"\n", qPrintable(words));
}
//! [button-program]
