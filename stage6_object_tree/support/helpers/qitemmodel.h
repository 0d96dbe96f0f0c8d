/// @file
/// Rows and columns of data that announce their changes by signals. MiniQt has no views for them.
/// Include as: <QAbstractItemModel> <QAbstractListModel> <QAbstractTableModel> <QModelIndex>
/// Include as: <QStringListModel> <QModelIndexList>
#pragma once

#include "object/qobject.h"
#include "support/helpers/valuetype.h"
#include "types/qvariant.h"

class QAbstractItemModel;

namespace Qt {
/// Which aspect of an item is meant.
enum ItemDataRole {
    DisplayRole,
    DecorationRole,
    EditRole,
    ToolTipRole,
    StatusTipRole,
    WhatsThisRole,
    FontRole,
    TextAlignmentRole,
    BackgroundRole,
    ForegroundRole,
    CheckStateRole,
    UserRole = 0x100
};
/// What a user may do with an item.
enum ItemFlag {
    NoItemFlags = 0,
    ItemIsSelectable = 1,
    ItemIsEditable = 2,
    ItemIsDragEnabled = 4,
    ItemIsDropEnabled = 8,
    ItemIsUserCheckable = 16,
    ItemIsEnabled = 32,
    ItemNeverHasChildren = 128
};
/// @cond
Q_DECLARE_FLAGS(ItemFlags, ItemFlag)
Q_DECLARE_OPERATORS_FOR_FLAGS(ItemFlags)
/// @endcond
} // namespace Qt

/// The place of an item in a model, until the model changes. An invalid one stands for the root.
class QModelIndex {
public:
    QModelIndex(); ///< Makes an invalid index.

    bool isValid() const { return m_model != nullptr; }         ///< Whether it stands for an item.
    int row() const { return m_row; }                           ///< The row, or -1.
    int column() const { return m_column; }                     ///< The column, or -1.
    void *internalPointer() const { return m_pointer; }         ///< What the model put in it.
    const QAbstractItemModel *model() const { return m_model; } ///< The model, or null.
    QModelIndex parent() const;                                 ///< Asks the model.
    QModelIndex sibling(int row, int column) const;  ///< Another item of the same parent.
    QVariant data(int role = Qt::DisplayRole) const; ///< Asks the model.
    Qt::ItemFlags flags() const;                     ///< Asks the model.

    bool operator==(const QModelIndex &other) const; ///< Whether it is the same place.
    bool operator!=(const QModelIndex &other) const { return !(*this == other); } ///< If not.

private:
    friend class QAbstractItemModel;

    int m_row = -1;
    int m_column = -1;
    void *m_pointer = nullptr;
    const QAbstractItemModel *m_model = nullptr;
};

using QModelIndexList = QList<QModelIndex>;                ///< Several places.
QDebug operator<<(QDebug debug, const QModelIndex &index); ///< Writes its place and its model.
/// @cond
MINIQT_DECLARE_VALUE_TYPE(QModelIndex)
/// @endcond

/// A tree of tables. A subclass holds the data, and brackets each change with a `begin` and an
/// `end` function, which emit the signals.
class QAbstractItemModel : public QObject {
    Q_OBJECT

public:
    explicit QAbstractItemModel(QObject *parent = nullptr); ///< Makes a model.
    ~QAbstractItemModel() override;

    /// Whether @p parent has an item at that place.
    Q_INVOKABLE bool hasIndex(int row, int column, const QModelIndex &parent = QModelIndex()) const;
    /// Returns the index of that item, or an invalid one.
    Q_INVOKABLE virtual QModelIndex index(int row, int column,
                                          const QModelIndex &parent = QModelIndex()) const = 0;
    /// Returns the item that holds @p child.
    Q_INVOKABLE virtual QModelIndex parent(const QModelIndex &child) const = 0;
    using QObject::parent;
    /// Returns the number of rows in @p parent.
    Q_INVOKABLE virtual int rowCount(const QModelIndex &parent = QModelIndex()) const = 0;
    /// Returns the number of columns in @p parent.
    Q_INVOKABLE virtual int columnCount(const QModelIndex &parent = QModelIndex()) const = 0;
    /// Returns one aspect of an item.
    Q_INVOKABLE virtual QVariant data(const QModelIndex &index,
                                      int role = Qt::DisplayRole) const = 0;
    /// Changes one aspect of an item. This one refuses.
    Q_INVOKABLE virtual bool setData(const QModelIndex &index, const QVariant &value,
                                     int role = Qt::EditRole);
    /// Returns the title of a row or a column. This one numbers them from 1.
    Q_INVOKABLE virtual QVariant headerData(int section, Qt::Orientation orientation,
                                            int role = Qt::DisplayRole) const;
    /// Returns what a user may do with an item.
    Q_INVOKABLE virtual Qt::ItemFlags flags(const QModelIndex &index) const;
    /// Returns the name of each role.
    virtual QHash<int, QByteArray> roleNames() const;

    /// Adds @p count rows before @p row. This one refuses.
    virtual bool insertRows(int row, int count, const QModelIndex &parent = QModelIndex());
    /// Removes @p count rows from @p row on. This one refuses.
    virtual bool removeRows(int row, int count, const QModelIndex &parent = QModelIndex());
    bool insertRow(int row, const QModelIndex &parent = QModelIndex()); ///< Adds one row.
    bool removeRow(int row, const QModelIndex &parent = QModelIndex()); ///< Removes one row.

Q_SIGNALS:
    /// @cond
    void dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                     const QVector<int> &roles = QVector<int>());
    void headerDataChanged(Qt::Orientation orientation, int first, int last);
    void layoutChanged();
    void layoutAboutToBeChanged();
    void rowsAboutToBeInserted(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void rowsInserted(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void rowsAboutToBeRemoved(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void rowsRemoved(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void columnsAboutToBeInserted(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void columnsInserted(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void columnsAboutToBeRemoved(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void columnsRemoved(const QModelIndex &parent, int first, int last, QPrivateSignal);
    void modelAboutToBeReset(QPrivateSignal);
    void modelReset(QPrivateSignal);
    /// @endcond

protected:
    /// Returns an index of this model.
    QModelIndex createIndex(int row, int column, void *pointer = nullptr) const;
    void beginInsertRows(const QModelIndex &parent, int first, int last);    ///< Before the change.
    void endInsertRows();                                                    ///< After it.
    void beginRemoveRows(const QModelIndex &parent, int first, int last);    ///< Before the change.
    void endRemoveRows();                                                    ///< After it.
    void beginInsertColumns(const QModelIndex &parent, int first, int last); ///< Before the change.
    void endInsertColumns();                                                 ///< After it.
    void beginRemoveColumns(const QModelIndex &parent, int first, int last); ///< Before the change.
    void endRemoveColumns();                                                 ///< After it.
    void beginResetModel(); ///< Before everything changes.
    void endResetModel();   ///< After it.

private:
    using RangeSignal = void (QAbstractItemModel::*)(const QModelIndex &, int, int, QPrivateSignal);
    struct Change {
        QModelIndex parent;
        int first;
        int last;
    };

    void beginChange(RangeSignal signal, const Change &change);
    void endChange(RangeSignal signal);

    QList<Change> m_changes; // Those that have begun and not ended.
};

/// A model that is one table.
class QAbstractTableModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit QAbstractTableModel(QObject *parent = nullptr); ///< Makes a model.
    /// Returns the index of that item, or an invalid one.
    QModelIndex index(int row, int column,
                      const QModelIndex &parent = QModelIndex()) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override; ///< Adds that it has no children.
    using QObject::parent;

private:
    QModelIndex parent(const QModelIndex &) const override;
};

/// A model that is one column.
class QAbstractListModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit QAbstractListModel(QObject *parent = nullptr); ///< Makes a model.
    /// Returns the index of that item, or an invalid one.
    QModelIndex index(int row, int column = 0,
                      const QModelIndex &parent = QModelIndex()) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override; ///< Adds that it has no children.
    using QObject::parent;

private:
    QModelIndex parent(const QModelIndex &) const override;
    int columnCount(const QModelIndex &parent) const override;
};

/// A list model that holds strings.
class QStringListModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit QStringListModel(QObject *parent = nullptr); ///< Makes an empty model.
    explicit QStringListModel(const QStringList &texts,
                              QObject *parent = nullptr); ///< Holds these.
    ~QStringListModel() override;

    QStringList stringList() const;               ///< The strings.
    void setStringList(const QStringList &texts); ///< Replaces them.
    /// @cond
    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool insertRows(int row, int count, const QModelIndex &parent = QModelIndex()) override;
    bool removeRows(int row, int count, const QModelIndex &parent = QModelIndex()) override;
    /// @endcond

private:
    bool hasText(const QModelIndex &index, int role) const;

    QStringList m_texts;
};
