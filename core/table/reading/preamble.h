// The lines above a table's header: what they claim about the table, and whether they come again further down.
#pragma once

#include "core/table/cells/record.h"
#include "core/table/cells/table.h"

#include <map>
#include <span>

namespace hullfit {

class Preamble {
    Q_DECLARE_TR_FUNCTIONS(Preamble)

public:
    enum class Echo : std::uint8_t {
        None,
        SameLine,
        OtherValue ///< As `title = dark` is of `title = sample`.
    };

    explicit Preamble(std::span<const Record> lines);

    Echo echoIn(const Record& record) const;
    /// Applies the factors that it states, and notes what the table does not bear out. Throws `InputError` for a
    /// factor whose meaning is unclear.
    void applyTo(Table& table) const;

private:
    std::map<QString, QString> lines_; ///< By the words that they begin with.
    std::optional<qint64> statedRows_;
    qint64 packingLine_ = 0;

    struct Factor {
        qint64 line = 0;
        Decimal value;
        std::optional<std::size_t> column; ///< Where a standard says that the numbers are still to be multiplied.
    };
    std::vector<Factor> factors_;
};

} // namespace hullfit
