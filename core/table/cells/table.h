// A file's data rows as read, before any column is given a role.
#pragma once

#include "core/table/cells/column.h"
#include "core/table/cells/read_options.h"
#include "core/text/notes.h"
#include "core/text/row_set.h"

#include <QCoreApplication>
#include <QString>

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

namespace hullfit {

class Table {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    QString source; ///< The file's name as the user gave it.
    bool hasHeader = false;
    bool isHeaderDoubtful = false; ///< It was a comment, and may be mere prose.
    std::vector<Column> columns;
    ReadOptions options;
    TableFormat format;
    Notes notes;           ///< What was assumed or passed over while reading.
    RowSet setAside;       ///< Rows that the file shows to be no data, and that start out excluded.
    QString dataSetColumn; ///< If it was stacked from several tables: the column that names them.
    /// If computed columns have been added at the end: the table without them, and all that they depend on.
    std::shared_ptr<const Table> withoutComputed;
    QStringList recipe;

    const Table& asRead() const { return withoutComputed ? *withoutComputed : *this; }
    bool isComputed(const QString& reference) const {
        const std::optional<std::size_t> column = findColumn(reference);
        return column && columns[*column].origin;
    }
    Row rows() const { return columns.empty() ? 0 : columns.front().size(); }
    /// Records the line of the file on which a row begins. Rows come in order.
    void noteLine(Row row, qint64 line) {
        if (lineJumps_.empty() || lineJumps_.back().line + (row - lineJumps_.back().row) != line) {
            lineJumps_.push_back({row, line});
        }
    }

    /// Finds a column by its name, its whole heading, or as `@N`. An exact name wins over one that differs in case.
    std::optional<std::size_t> findColumn(const QString& reference) const;
    /// As `findColumn`, but throws `InputError`.
    std::size_t requireColumn(const QString& reference) const;
    /// From a header, or from labels in front of all its numbers.
    bool hasNames() const {
        return hasHeader || (!columns.empty() && std::ranges::all_of(columns, [](const Column& column) {
                   return !column.name.isEmpty() || column.countValues() == 0;
               }));
    }
    /// It has the columns that Hullfit's own export of a table has.
    bool isExported() const {
        return columns.size() > 2 && columns.front().name == u"row" && findColumn(QStringLiteral("status")) &&
               findColumn(QStringLiteral("edited"));
    }
    /// Whether there is such a column, with cells like `1.2 ± 0.1`.
    bool hasOwnBounds(const QString& reference) const {
        const std::optional<std::size_t> column = findColumn(reference);
        return column && (columns[*column].origin || columns[*column].count(CellKind::Bounded) > 0);
    }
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
