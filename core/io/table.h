// A file's data rows as read, before any column is given a role.
#pragma once

#include "core/io/column.h"

#include <QCoreApplication>
#include <QString>

#include <optional>
#include <vector>

namespace hullfit {

class Table {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    QString source; ///< The file's name as the user gave it.
    bool hasHeader = false;
    std::vector<Column> columns;

    Row rows() const { return columns.empty() ? 0 : columns.front().size(); }
    /// Records the line of the file on which the next row begins.
    void noteLineOfNextRow(qint64 line);

    /// Finds a column by its name or as `@N`. An exact name wins over one that differs in case.
    std::optional<std::size_t> findColumn(const QString& reference) const;
    /// The name by which `findColumn` finds it: its own if that is enough, and otherwise `@N`.
    QString referenceTo(std::size_t column) const;
    /// For messages: every column's reference, abridged if there are many.
    QString listOfColumns() const;
    /// For messages: `run.csv, row 3 (line 5), column "dy"`.
    QString placeOf(Row row, std::size_t column) const;

private:
    struct LineJump {
        Row row;
        qint64 line;
    };
    std::vector<LineJump> lineJumps_; ///< Only where a row does not follow on the next line.
};

} // namespace hullfit
