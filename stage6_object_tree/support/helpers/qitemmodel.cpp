#include "support/helpers/qitemmodel.h"

#include "support/helpers/valuetype_p.h"

[[maybe_unused]] static const bool modelIndexIsKnown = miniqt::introduceValueTypes<QModelIndex>();

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QModelIndex)

QModelIndex::QModelIndex() = default;
/// @endcond

QModelIndex QModelIndex::parent() const {
    return m_model ? m_model->parent(*this) : *this;
}

QModelIndex QModelIndex::sibling(int row, int column) const {
    return m_model ? m_model->index(row, column, parent()) : *this;
}

QVariant QModelIndex::data(int role) const {
    return m_model ? m_model->data(*this, role) : QVariant();
}

Qt::ItemFlags QModelIndex::flags() const {
    return m_model ? m_model->flags(*this) : Qt::NoItemFlags;
}

bool QModelIndex::operator==(const QModelIndex &other) const {
    return m_row == other.m_row && m_column == other.m_column && m_pointer == other.m_pointer
           && m_model == other.m_model;
}

QDebug operator<<(QDebug debug, const QModelIndex &index) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QModelIndex(" << index.row() << ',' << index.column() << ','
                           << index.internalPointer() << ',' << index.model() << ')';
}

QAbstractItemModel::QAbstractItemModel(QObject *parent) : QObject(parent) {}

QAbstractItemModel::~QAbstractItemModel() = default;

bool QAbstractItemModel::hasIndex(int row, int column, const QModelIndex &parent) const {
    return row >= 0 && column >= 0 && row < rowCount(parent) && column < columnCount(parent);
}

bool QAbstractItemModel::setData(const QModelIndex &, const QVariant &, int) {
    return false;
}

QVariant QAbstractItemModel::headerData(int section, Qt::Orientation, int role) const {
    return role == Qt::DisplayRole ? section + 1 : QVariant();
}

Qt::ItemFlags QAbstractItemModel::flags(const QModelIndex &index) const {
    return index.isValid() ? Qt::ItemIsSelectable | Qt::ItemIsEnabled : Qt::NoItemFlags;
}

QHash<int, QByteArray> QAbstractItemModel::roleNames() const {
    return {{Qt::DisplayRole, "display"},     {Qt::DecorationRole, "decoration"},
            {Qt::EditRole, "edit"},           {Qt::ToolTipRole, "toolTip"},
            {Qt::StatusTipRole, "statusTip"}, {Qt::WhatsThisRole, "whatsThis"}};
}

bool QAbstractItemModel::insertRows(int, int, const QModelIndex &) {
    return false;
}

bool QAbstractItemModel::removeRows(int, int, const QModelIndex &) {
    return false;
}

bool QAbstractItemModel::insertRow(int row, const QModelIndex &parent) {
    return insertRows(row, 1, parent);
}

bool QAbstractItemModel::removeRow(int row, const QModelIndex &parent) {
    return removeRows(row, 1, parent);
}

QModelIndex QAbstractItemModel::createIndex(int row, int column, void *pointer) const {
    QModelIndex index;
    index.m_row = row;
    index.m_column = column;
    index.m_pointer = pointer;
    index.m_model = row >= 0 && column >= 0 ? this : nullptr;
    return index;
}

void QAbstractItemModel::beginChange(RangeSignal signal, const Change &change) {
    m_changes.append(change);
    emit(this->*signal)(change.parent, change.first, change.last, QPrivateSignal());
}

void QAbstractItemModel::endChange(RangeSignal signal) {
    if (m_changes.isEmpty()) {
        qWarning("QAbstractItemModel: a change ends that has not begun");
        return;
    }
    const Change change = m_changes.takeLast();
    emit(this->*signal)(change.parent, change.first, change.last, QPrivateSignal());
}

void QAbstractItemModel::beginInsertRows(const QModelIndex &parent, int first, int last) {
    beginChange(&QAbstractItemModel::rowsAboutToBeInserted, {parent, first, last});
}

void QAbstractItemModel::endInsertRows() {
    endChange(&QAbstractItemModel::rowsInserted);
}

void QAbstractItemModel::beginRemoveRows(const QModelIndex &parent, int first, int last) {
    beginChange(&QAbstractItemModel::rowsAboutToBeRemoved, {parent, first, last});
}

void QAbstractItemModel::endRemoveRows() {
    endChange(&QAbstractItemModel::rowsRemoved);
}

void QAbstractItemModel::beginInsertColumns(const QModelIndex &parent, int first, int last) {
    beginChange(&QAbstractItemModel::columnsAboutToBeInserted, {parent, first, last});
}

void QAbstractItemModel::endInsertColumns() {
    endChange(&QAbstractItemModel::columnsInserted);
}

void QAbstractItemModel::beginRemoveColumns(const QModelIndex &parent, int first, int last) {
    beginChange(&QAbstractItemModel::columnsAboutToBeRemoved, {parent, first, last});
}

void QAbstractItemModel::endRemoveColumns() {
    endChange(&QAbstractItemModel::columnsRemoved);
}

void QAbstractItemModel::beginResetModel() {
    emit modelAboutToBeReset(QPrivateSignal());
}

void QAbstractItemModel::endResetModel() {
    emit modelReset(QPrivateSignal());
}

QAbstractTableModel::QAbstractTableModel(QObject *parent) : QAbstractItemModel(parent) {}

QModelIndex QAbstractTableModel::index(int row, int column, const QModelIndex &parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column) : QModelIndex();
}

Qt::ItemFlags QAbstractTableModel::flags(const QModelIndex &index) const {
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemNeverHasChildren, index.isValid());
}

QModelIndex QAbstractTableModel::parent(const QModelIndex &) const {
    return {};
}

QAbstractListModel::QAbstractListModel(QObject *parent) : QAbstractItemModel(parent) {}

QModelIndex QAbstractListModel::index(int row, int column, const QModelIndex &parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column) : QModelIndex();
}

Qt::ItemFlags QAbstractListModel::flags(const QModelIndex &index) const {
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemNeverHasChildren, index.isValid());
}

QModelIndex QAbstractListModel::parent(const QModelIndex &) const {
    return {};
}

int QAbstractListModel::columnCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : 1;
}

QStringListModel::QStringListModel(QObject *parent) : QAbstractListModel(parent) {}

QStringListModel::QStringListModel(const QStringList &texts, QObject *parent)
    : QAbstractListModel(parent), m_texts(texts) {}

QStringListModel::~QStringListModel() = default;

QStringList QStringListModel::stringList() const {
    return m_texts;
}

void QStringListModel::setStringList(const QStringList &texts) {
    beginResetModel();
    m_texts = texts;
    endResetModel();
}

bool QStringListModel::hasText(const QModelIndex &index, int role) const {
    return hasIndex(index.row(), 0) && (role == Qt::DisplayRole || role == Qt::EditRole);
}

/// @cond
int QStringListModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : m_texts.size();
}

QVariant QStringListModel::data(const QModelIndex &index, int role) const {
    return hasText(index, role) ? m_texts.at(index.row()) : QVariant();
}

bool QStringListModel::setData(const QModelIndex &index, const QVariant &value, int role) {
    if (!hasText(index, role))
        return false;
    if (std::exchange(m_texts[index.row()], value.toString()) != value.toString())
        emit dataChanged(index, index, {Qt::DisplayRole, Qt::EditRole});
    return true;
}

Qt::ItemFlags QStringListModel::flags(const QModelIndex &index) const {
    const Qt::ItemFlags ofItems =
        QAbstractListModel::flags(index) | Qt::ItemIsEditable | Qt::ItemIsDragEnabled;
    return (index.isValid() ? ofItems : Qt::NoItemFlags) | Qt::ItemIsDropEnabled;
}

bool QStringListModel::insertRows(int row, int count, const QModelIndex &parent) {
    if (count < 1 || row < 0 || row > rowCount(parent))
        return false;
    beginInsertRows({}, row, row + count - 1);
    while (count-- > 0)
        m_texts.insert(row, QString());
    endInsertRows();
    return true;
}

bool QStringListModel::removeRows(int row, int count, const QModelIndex &parent) {
    if (count < 1 || row < 0 || count > rowCount(parent) - row)
        return false;
    beginRemoveRows({}, row, row + count - 1);
    m_texts.remove(row, count);
    endRemoveRows();
    return true;
}
/// @endcond

#include "moc_qitemmodel.cpp"
