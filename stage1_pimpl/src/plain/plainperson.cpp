#include "plain/plainperson.h"

PlainPerson::PlainPerson(int age) : m_age(age) {}

void PlainPerson::setAge(int age) {
    m_age = age;
}
