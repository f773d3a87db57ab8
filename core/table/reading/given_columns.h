// Tables that a program hands over column by column, so that there is no layout to find.
#pragma once

#include "core/table/cells/table.h"

#include <map>
#include <stop_token>
#include <variant>

namespace hullfit {

struct GivenColumn {
    /// Spelt with a point, whatever the conventions of the text around it.
    struct Number {
        std::string digits;
    };
    using Cell = std::variant<double, Number, std::string>;

    std::string heading;
    /// Floats stand for their shortest decimals, and NaN is missing. Text is read as in a workbook.
    std::variant<std::span<const double>, std::span<const float>, std::span<const std::int64_t>, std::vector<Cell>>
        cells;

    std::size_t size() const {
        return std::visit([](const auto& all) { return all.size(); }, cells);
    }
};

/// The tables that can be named: files, and any that are given under a name of their own.
class Tables {
    Q_DECLARE_TR_FUNCTIONS(Tables)

public:
    Tables() = default;
    /// The numbers that `given` points to outlive it.
    Tables(std::map<QString, std::vector<GivenColumn>> given, std::stop_token stop)
        : given_(std::move(given)), stop_(std::move(stop)) {}

    bool isFile(const QString& name) const { return name != u"-" && !given_.contains(name); }
    /// Throws `InputError`.
    Table read(const QString& name, const ReadOptions& options) const;

private:
    std::map<QString, std::vector<GivenColumn>> given_;
    std::stop_token stop_;
};

} // namespace hullfit
