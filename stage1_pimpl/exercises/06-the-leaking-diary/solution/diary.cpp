#include "diary.h"

#include <vector>

struct DiaryPrivate {
    std::vector<std::string> entries;
};

Diary::Diary() : d(new DiaryPrivate) {}

// Only here is DiaryPrivate complete, so only here can `delete` call its destructor.
Diary::~Diary() {
    delete d;
}

void Diary::write(const std::string &entry) {
    d->entries.push_back(entry);
}

int Diary::size() const {
    return static_cast<int>(d->entries.size());
}
