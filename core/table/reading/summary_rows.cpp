#include "core/table/reading/summary_rows.h"

#include "core/table/cells/column_names.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// Nothing if the column is constant or has gaps, and so shows nothing either way.
std::optional<bool> isMeanOrSum(const Column& column, Row closing, Row above) {
    if (column.count(CellKind::Number) < column.size()) {
        return std::nullopt;
    }

    double sum = 0;
    bool varies = false;
    for (Row row = 0; row < above; ++row) {
        sum += column.number(row).approximate();
        varies |= column.number(row) != column.number(0);
    }
    const Decimal last = column.number(closing);
    const double doubt =
        (last.exponent() < 0 ? 0.51 * powerOfTen(last.exponent()) : 0) + 1e-12 * std::abs(last.approximate());
    const auto isLast = [&](double value) { return std::abs(value - last.approximate()) <= doubt; };
    return varies ? std::optional(isLast(sum) || isLast(sum / above)) : std::nullopt;
}

} // namespace

bool isSummary(const Record& record, const Pattern& pattern) {
    static const QRegularExpression kSummary(
        QStringLiteral(
            R"(^(grand )?(totals?|sum|mean|average|avg|median|std\.? ?(dev|err)?\.?|stdev|standard (deviation|error)|)"
            R"(variance|min(imum)?|max(imum)?|count|slope|intercept|summe|gesamt|mittelwert|durchschnitt|stabw|)"
            R"(standardabweichung|steigung|somme|moyenne|écart.type|promedio|итого|сумма|среднее))"
            R"(( values?| значение)?:?$)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    constexpr std::size_t kLongest = 32;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const std::string_view cell = record.fields[i];
        if (pattern.at(i) == Pattern::kText && cell.size() <= kLongest && cell.size() > 2 &&
            QString::fromUtf8(cell).contains(kSummary)) {
            return true;
        }
    }
    return false;
}

bool arePlusMinus(std::span<const std::string_view> cells) {
    const auto isPlusMinus = [](std::string_view cell) {
        return (cell.starts_with("±") || cell.starts_with("+/-") || cell.starts_with("+-")) &&
               cell.find_first_of("0123456789") != std::string_view::npos;
    };
    return std::ranges::any_of(cells, isPlusMinus) && std::ranges::all_of(cells, [&](std::string_view cell) {
               return isPlusMinus(cell) || cell.find_first_of("0123456789") == std::string_view::npos;
           });
}

bool statesUncertainties(const Record& record, const Pattern& pattern, const Pattern& model) {
    if (pattern.at(0) == Pattern::kText && model.at(0) != Pattern::kText && pattern.count(Pattern::kValue) > 0 &&
        speaksOfError(QString::fromUtf8(record.fields[0]))) {
        return true;
    }
    return arePlusMinus(record.fields);
}

Row countClosingMeansOrSums(const Table& table) {
    constexpr Row kFewestAbove = 3;
    constexpr Row kMostRows = 10'000;
    for (const Row count : {2U, 1U}) {
        bool isSummary = table.rows() >= kFewestAbove + count && table.rows() <= kMostRows;
        for (Row row = table.rows() - count; isSummary && row < table.rows(); ++row) {
            int matches = 0;
            for (const Column& column : table.columns) {
                const std::optional<bool> isMatch = isMeanOrSum(column, row, table.rows() - count);
                isSummary &= isMatch != false;
                matches += isMatch ? 1 : 0;
            }
            isSummary &= matches > 1;
        }
        if (isSummary) {
            return count;
        }
    }
    return 0;
}

} // namespace hullfit
