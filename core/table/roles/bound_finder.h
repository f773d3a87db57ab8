// Finds the columns that bound a quantity, by their names and places.
#pragma once

#include "core/table/cells/column_names.h"
#include "core/table/roles/column_pool.h"

namespace hullfit {

/// Takes what it finds from the pool, and notes each guess that the names alone do not bear out.
class BoundFinder {
    Q_DECLARE_TR_FUNCTIONS(Roles)

public:
    BoundFinder(const Table& table, ColumnPool& pool, Notes& notes)
        : table_(&table), pool_(&pool), notes_(&notes) {}

    /// For each axis that has none yet.
    void findAll(Roles& roles);
    /// For a further variable.
    void findFor(AxisRoles& variable);
    /// The bound that the file states for the whole column, if there is no other.
    static void takeStated(const Table& table, AxisRoles& axis);
    /// The columns of a quantity's two ends, if there are both.
    bool placeEnds(AxisRoles& axis, const QString& quantity);

private:
    const QString& nameOf(std::size_t column) const { return table_->columns[column].name; }
    bool needsBound(const AxisRoles& axis) const;
    bool respectsCase(std::size_t column, const QString& quantity) const;
    std::optional<std::size_t> relatedColumn(const QString& quantity, NameRole role) const;
    QString ownInitialOf(std::size_t column) const;
    bool isUsable(std::size_t bound) const;
    void takeWidth(QString& role, std::size_t value, std::size_t bound);
    void noteGuess(std::size_t value, std::size_t bound);
    void findByName(AxisRoles& axis, const QString& letter);
    void findByPlace(AxisRoles& axis);

    const Table* table_;
    ColumnPool* pool_;
    Notes* notes_;
};

} // namespace hullfit
