// Respells what the user wrote, so that it can be compared with what moc wrote.
#include "qmetaobject.h"
#include "qmetaobject_moc_p.h"

static Words wordsOf(const char *text) {
    Words words;
    for (const Token &token : tokenize(text))
        words.push_back(token.text);
    words.pop_back(); // The token that marks the end.
    return words;
}

QByteArray QMetaObject::normalizedType(const char *type) {
    return normalizeType(wordsOf(type)).c_str();
}

QByteArray QMetaObject::normalizedSignature(const char *signature) {
    const Words words = wordsOf(signature);
    if (words.size() < 3 || words[1] != "(" || words.back() != ")")
        return spell(words).c_str();
    QList<QByteArray> types;
    for (const Words &parameter : splitParameters(Words(words.begin() + 2, words.end() - 1)))
        types.append(normalizeType(parameter).c_str());
    return QMetaMethod::signature(words[0].c_str(), types);
}
