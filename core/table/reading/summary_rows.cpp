#include "core/table/reading/summary_rows.h"

#include "core/table/cells/column_names.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// Nothing if the column is constant or has gaps, and so shows nothing either way.
std::optional<bool> endsWithMeanOrSum(const Column& column) {
    if (column.count(CellKind::Number) < column.size()) {
        return std::nullopt;
    }
    const Row above = column.size() - 1;
    double sum = 0;
    bool varies = false;
    for (Row row = 0; row < above; ++row) {
        sum += column.number(row).approximate();
        varies |= column.number(row) != column.number(0);
    }
    const Decimal last = column.number(above);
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

bool statesUncertainties(const Record& record, const Pattern& pattern, const Pattern& model) {
    if (pattern.count(Pattern::kValue) == 0) {
        return false;
    }
    if (pattern.at(0) == Pattern::kText && model.at(0) != Pattern::kText) {
        return speaksOfError(QString::fromUtf8(record.fields[0]));
    }
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const std::string_view cell = record.fields[i];
        if (pattern.at(i) == Pattern::kValue && !cell.starts_with("±") && !cell.starts_with("+/-") &&
            !cell.starts_with("+-")) {
            return false;
        }
    }
    return true;
}

bool endsWithMeansOrSums(const Table& table) {
    constexpr Row kFewestRows = 4;
    constexpr Row kMostRows = 10'000;
    if (table.rows() < kFewestRows || table.rows() > kMostRows) {
        return false;
    }
    int matches = 0;
    for (const Column& column : table.columns) {
        const std::optional<bool> isMatch = endsWithMeanOrSum(column);
        if (isMatch == false) {
            return false;
        }
        matches += isMatch ? 1 : 0;
    }
    return matches > 1;
}

} // namespace hullfit
