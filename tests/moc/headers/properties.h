// Every property keyword, enums and flags, gadgets and namespaces.
#pragma once

#include <QtCore/QObject>

namespace Paint {
Q_NAMESPACE
Q_CLASSINFO("purpose", "colours")

enum class Finish : unsigned char { Matt = 1 << 0, Gloss = Matt + 1 };
Q_ENUM_NS(Finish)

namespace Tools {

struct Brush {
    Q_GADGET
    Q_PROPERTY(int width MEMBER width)

public:
    enum Shape { Round, Flat [[maybe_unused]] = 1 < 2 ? 4 : 5, Fan };
    Q_ENUM(Shape)
    Q_INVOKABLE int area() const { return width * width; }

    int width = 1;
};

} // namespace Tools

class Surface : public QObject {
    Q_OBJECT

signals:
    void touched();
};

class Canvas final : public Surface {
    Q_OBJECT
    Q_CLASSINFO("author", "A \"quoted\" \\ name,\n"
                          "and */ a second line")
    Q_PROPERTY(int size READ size WRITE setSize RESET resetSize NOTIFY sizeChanged REVISION 3)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY titleChanged USER true STORED false)
    Q_PROPERTY(bool wet READ isWet CONSTANT FINAL DESIGNABLE isWet SCRIPTABLE false)
    Q_PROPERTY(qreal gloss MEMBER m_gloss NOTIFY touched REQUIRED)
    Q_PROPERTY(Tools::Brush::Shape shape MEMBER m_shape)
    Q_PROPERTY(Paint::Finish finish MEMBER m_finish CONSTANT)
    Q_PROPERTY(Edges edges READ edges WRITE changeEdges)
    Q_PROPERTY(QList<unsigned int> marks MEMBER m_marks)
    Q_PROPERTY(QObject *owner MEMBER m_owner)
    Q_ENUMS(Weave Legacy)

public:
    enum Edge {
        Top = 1,
        Bottom = 2,
        Both = Top | Bottom,
    };
    Q_DECLARE_FLAGS(Edges, Edge)
    Q_FLAG(Edges)
    enum Weave { Fine, Coarse };
    enum Unregistered { Ignored };
    typedef enum { Old } Legacy; // NOLINT(modernize-use-using)

    int size() const { return m_size; }
    void setSize(int size) { m_size = size; }
    void resetSize() { m_size = 0; }
    bool isWet() const { return true; }
    Edges edges() const { return m_edges; }
    void changeEdges(Edges edges) { m_edges = edges; }

signals:
    void titleChanged(const QString &title);
    void sizeChanged();

private:
    int m_size = 0;
    QString m_title;
    qreal m_gloss = 0;
    Tools::Brush::Shape m_shape = Tools::Brush::Round;
    Finish m_finish = Finish::Matt;
    Edges m_edges;
    QList<unsigned> m_marks;
    QObject *m_owner = nullptr;
};

} // namespace Paint
