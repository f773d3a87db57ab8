// A table of unknown samples, with every cell also as it was written: `007` and `S12` are names, not numbers.
#pragma once

#include "core/study/study.h"

namespace hullfit {

class SampleSheet {
    Q_DECLARE_TR_FUNCTIONS(SampleSheet)

public:
    /// These throw `InputError`.
    static SampleSheet ofFile(const QString& path, const ReadOptions& options = {},
                              const std::stop_token& stop = {});
    static SampleSheet ofBytes(const QByteArray& bytes, const QString& source, const ReadOptions& options = {},
                               const std::stop_token& stop = {});
    /// `written` has a text for each cell, by column.
    static SampleSheet ofTable(Table table, std::vector<std::vector<QString>> written);
    /// With no rows: a column for names, and then one for each reading that the fit needs.
    static SampleSheet blankFor(const Study& study);

    const Table& table() const { return table_; }
    Row rows() const { return table_.rows(); }
    std::size_t columns() const { return table_.columns.size(); }
    QString heading(std::size_t column) const;
    const QString& cell(Row row, std::size_t column) const { return cells_[column][row]; }

    /// From `row` down, adding rows as needed.
    void setCells(Row row, std::size_t column, const QStringList& texts);

private:
    void takeWritten(const Table& verbatim);

    Table table_;
    std::vector<std::vector<QString>> cells_; ///< By column.
};

} // namespace hullfit
