// A set of rows, kept and written as runs: `3,7-9`.
#pragma once

#include "core/problem/readings.h"

#include <QCoreApplication>
#include <QString>

#include <vector>

namespace hullfit {

class RowSet {
    Q_DECLARE_TR_FUNCTIONS(RowSet)

public:
    struct Run {
        Row first;
        Row last;
        bool operator==(const Run&) const = default;
    };

    RowSet() = default;
    static RowSet of(const std::vector<Row>& rows);
    static RowSet firstRows(Row count) { return count == 0 ? RowSet() : ofRuns({{0, count - 1}}); }
    static RowSet ofRuns(std::vector<Run> runs);
    /// Reads rows that count from 1. Throws `InputError`.
    static RowSet parse(const QString& text);

    bool isEmpty() const { return runs_.empty(); }
    Row size() const;
    bool contains(Row row) const;
    const std::vector<Run>& runs() const { return runs_; }
    std::vector<Row> rows() const;

    RowSet united(const RowSet& other) const;
    RowSet without(const RowSet& other) const;
    RowSet common(const RowSet& other) const { return without(without(other)); }
    RowSet within(Run run) const;
    /// The lowest `count` rows, or all if there are fewer.
    RowSet first(Row count) const;

    /// What `parse` reads.
    QString toString() const;
    /// For people: `3, 7–9`, abridged after `mostRuns`.
    QString toDisplayString(std::size_t mostRuns = 12) const;

    bool operator==(const RowSet&) const = default;

private:
    std::vector<Run> runs_; ///< Ascending, with gaps between them.
};

/// For notes: lines of a file, which count from 1.
QString listOfLines(const std::vector<qint64>& lines);

} // namespace hullfit
