#include "core/table/roles/noise_roles.h"

#include "core/table/roles/read_column.h"
#include "core/text/input_error.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct NoiseRolesText {
    Q_DECLARE_TR_FUNCTIONS(Roles)
};

void requireKnownSigma(const Table& table, const QString& text) {
    if (NoiseOfY::parse(table, text).kind != Noise::Known) {
        throw InputError(NoiseRolesText::tr("Only the noise of y can be %1. Any other σ must be known: a number, a "
                                            "column or a formula.")
                             .arg(inQuotes(text)));
    }
}

} // namespace

NoiseOfY NoiseOfY::parse(const Table& table, const QString& text) {
    static const QRegularExpression kScatterTimes(
        QStringLiteral(R"(^(?:scatter(?:\s*[*×·]\s*(\S.*)|\s*(/.+))?|(.*\S)\s*[*×·]\s*scatter)$)"),
        QRegularExpression::CaseInsensitiveOption);
    if (text.isEmpty() || table.findColumn(text)) {
        return {Noise::Known, text};
    }
    if (text.compare(kPoisson, Qt::CaseInsensitive) == 0) {
        return {Noise::Counts, {}};
    }
    const QRegularExpressionMatch match = kScatterTimes.match(text);
    if (!match.hasMatch() || table.findColumn(kScatter.toString())) {
        return {Noise::Known, text};
    }
    return {Noise::Scatter,
            match.hasCaptured(2) ? u'1' + match.captured(2) : match.captured(1) + match.captured(3)};
}

QString sigmaOfColumn(const Table& table, const Roles& roles, std::optional<std::size_t> column) {
    std::vector<AxisRoles> given{{roles.y.column, roles.sigmaY}, {roles.x.column, roles.sigmaX}};
    given.insert(given.end(), roles.sigmas.begin(), roles.sigmas.end());
    const auto found = std::ranges::find_if(given, [&](const AxisRoles& sigma) {
        return column && sigma.hasBound() && table.findColumn(sigma.column) == column;
    });
    return found != given.end() ? found->bound : QString();
}

void placeSigmas(const Table& table, Roles& roles) {
    for (const auto& [axis, own] : {std::pair(&roles.y, &roles.sigmaY), std::pair(&roles.x, &roles.sigmaX)}) {
        const std::optional<std::size_t> column = table.findColumn(axis->column);
        const auto namesIt = [&](const AxisRoles& sigma) {
            return column && table.findColumn(sigma.column) == column;
        };
        for (const AxisRoles& sigma : roles.sigmas) {
            if (namesIt(sigma) && !own->isEmpty() && *own != sigma.bound) {
                throw InputError(NoiseRolesText::tr("The σ of %1 is given twice: as %2, and as %3.")
                                     .arg(inQuotes(sigma.column), *own, sigma.bound));
            }
            *own = namesIt(sigma) ? sigma.bound : *own;
        }
        std::erase_if(roles.sigmas, namesIt);
    }
}

void checkNoiseRoles(const Table& table, const Roles& roles) {
    if (isCounted(table, roles) && table.isComputed(roles.y.column)) {
        throw InputError(NoiseRolesText::tr("y is computed, and so it is no count. Fit the counts as they were "
                                            "recorded, and put the formula into the model."));
    }
    if (!roles.sigmaX.isEmpty() && roles.x.column == kRowNumbers) {
        throw InputError(NoiseRolesText::tr("x is the row's number, which can have no σ."));
    }
    requireKnownSigma(table, roles.sigmaX);
    for (const AxisRoles& sigma : roles.sigmas) {
        const std::size_t column = table.requireColumn(sigma.column);
        requireKnownSigma(table, sigma.bound);
        if (table.isComputed(sigma.column)) {
            throw InputError(NoiseRolesText::tr("%1 is computed, so a σ of it is ambiguous. Give the σs of the "
                                                "columns that it is made from.")
                                 .arg(inQuotes(table.columns[column].name)));
        }
        if (const QString first = sigmaOfColumn(table, roles, column); first != sigma.bound) {
            throw InputError(NoiseRolesText::tr("The σ of %1 is given twice: as %2, and as %3.")
                                 .arg(inQuotes(sigma.column), first, sigma.bound));
        }
    }
}

bool lacksErrorsOfY(const Table& table, const Roles& roles) {
    const std::optional<std::size_t> y = table.findColumn(roles.y.column);
    if (!y || roles.y.hasBound() || roles.hasFurtherBounds()) {
        return false;
    }
    const std::optional<Column::Origin>& origin = table.columns[*y].origin;
    const auto hasSigma = [&](std::size_t source) { return !sigmaOfColumn(table, roles, source).isEmpty(); };
    return origin ? !origin->hasBounds && std::ranges::none_of(origin->sources, hasSigma)
                  : !table.hasOwnBounds(roles.y.column);
}

AxisRoles besideSigma(const Table& table, const Roles& roles, const AxisRoles& axis) {
    const std::optional<std::size_t> column = table.findColumn(axis.column);
    // An export with a coverage has its limits and its noise apart already.
    if (sigmaOfColumn(table, roles, column).isEmpty() || table.isComputed(axis.column) ||
        (table.isExported() && table.findColumn(QStringLiteral("coverage")))) {
        return axis;
    }
    const bool isY = column == table.findColumn(roles.y.column);
    const bool isReplaced =
        (isY && isCounted(table, roles) && !axis.hasBound() && table.hasOwnBounds(axis.column)) ||
        kindOfBounds(table, axis, QLatin1String(isY ? "y" : "x")).sigmas == Decimal(1);
    return isReplaced ? AxisRoles{axis.column, QStringLiteral("0")} : axis;
}

AxisRoles limitsOfY(const Table& table, const Roles& roles) {
    const bool isUnknown = isBoundUnknown(table, roles);
    const AxisRoles y = isUnknown ? AxisRoles{roles.y.column} : roles.y;
    if ((isUnknown && !roles.hasFurtherBounds()) || (!y.hasBound() && !table.hasOwnBounds(y.column))) {
        return {y.column, impliedBound(roles)};
    }
    return besideSigma(table, roles, y);
}

QString impliedBound(const Roles& roles) {
    return roles.levels.empty() ? QStringLiteral("0")
                                : std::ranges::max_element(roles.levels, {}, &LevelRole::first)->second;
}

} // namespace hullfit
