// Chapter 4: the generator refuses this class.
class Kettle : public QObject {
    Q_OBJECT
    Q_PROPERTY(int temperature REED temperature)
};
