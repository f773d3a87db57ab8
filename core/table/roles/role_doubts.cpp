#include "core/table/roles/role_doubts.h"

#include "core/table/cells/column_names.h"
#include "core/table/roles/noise_roles.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

bool isUnitOfShares(const QString& unit) {
    return suggestsRelativeError(unit) || unit == u"‰" || unit == u"ppm" || unit == u"ppb";
}

class Doubter {
    Q_DECLARE_TR_FUNCTIONS(Roles)

public:
    Doubter(const Table& table, const Roles& roles, const ColumnPool& pool)
        : table_(&table), roles_(&roles), pool_(&pool) {}

    Notes run() && {
        noteDoubtsOn(roles_->x, QStringLiteral("x"), QStringLiteral("--dx "));
        noteDoubtsOn(roles_->y, QStringLiteral("y"), QStringLiteral("--dy "));
        for (const AxisRoles& other : roles_->others) {
            noteDoubtsOn(other, other.column, QStringLiteral("--dx %1=").arg(other.column));
        }
        for (const AxisRoles& error : roles_->errors) {
            noteReplacedSigmas(error);
        }
        noteOwnerlessBounds();
        return std::move(notes_);
    }

private:
    const QString& nameOf(std::size_t column) const { return table_->columns[column].name; }

    // `option` is what comes before a bound of this axis on the command line.
    void noteDoubtsOn(const AxisRoles& axis, const QString& letter, const QString& option) {
        const auto value = table_->findColumn(axis.column);
        if (!value) {
            return;
        }
        noteReplacedSigmas(axis);
        const bool isSettled =
            table_->hasOwnBounds(axis.column) || (axis.hasBound() && !columnOfBound(*table_, axis.bound));
        for (const std::size_t other : isSettled ? std::vector<std::size_t>() : pool_->freeNumericColumns()) {
            const bool isBare = relationOf(nameOf(other), {}).role != NameRole::Value;
            const bool isBareBound = (isBare && other > *value && &axis == &roles_->y) ||
                                     (other == *value + 1 && (isBare || mayNameBoundOrQuantity(nameOf(other))));
            if (mayBeBoundOf(nameOf(other), nameOf(*value)) || isBareBound ||
                (pool_->ownerOf(other) == value && !pool_->isAcronym(other))) {
                notes_.add([&] { return adviceOnUnusedBound(*value, other, letter, option); });
                mentioned_.insert(other);
            }
        }
        for (const QString* role : {&axis.bound, &axis.minus, &axis.plus}) {
            if (const auto bound = columnOfBound(*table_, *role)) {
                noteDoubtsOnBound(*value, *bound,
                                  *role == boundInPercent(*bound) ||
                                      conversionOfBound(*table_, *value, *bound) == u"*1%");
            }
        }
        if (table_->columns[*value].percentages == Percentages::AsFractions) {
            notes_.add([&] {
                return tr("The column %1 shows percentages, which are read as plain numbers: 45% is 0.45.")
                    .arg(nameForNotes(table_->columns, *value));
            });
        }
        if (table_->hasOwnBounds(axis.column) && axis.hasBound() && !table_->isComputed(axis.column)) {
            notes_.add([&] {
                return tr("The bound given for %1 replaces those in the cells of %2.")
                    .arg(letter, inQuotes(nameOf(*value)));
            });
        }
    }

    void noteReplacedSigmas(const AxisRoles& axis) {
        try {
            if (axis.bound != u"0" && besideSigma(*table_, *roles_, axis) != axis) {
                notes_.add([&] {
                    return tr("The noise that is given for %1 replaces the standard deviations in the table.")
                        .arg(nameForNotes(table_->columns, table_->requireColumn(axis.column)));
                });
            }
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): reported when the bound is read
        }
    }

    void noteDoubtsOnBound(std::size_t value, std::size_t bound, bool isAskedInPercent) {
        const Column& readings = table_->columns[value];
        const Column& bounds = table_->columns[bound];
        const QString valueName = nameForNotes(table_->columns, value);
        const QString boundName = nameForNotes(table_->columns, bound);
        if (isAskedInPercent || (bounds.percentages != Percentages::None && !readings.isInPercent())) {
            notes_.add([&] {
                return tr("The column %1 is taken as a percentage of each value of %2.").arg(boundName, valueName);
            });
        } else if (bounds.percentages != Percentages::None) {
            notes_.add([&] {
                return tr("Both %1 and %2 are percentages, so the bound is taken in percentage points.")
                    .arg(valueName, boundName);
            });
        } else if (!conversionOfBound(*table_, value, bound).value_or(QString()).isEmpty()) {
            notes_.add([&] {
                return tr("The column %1 is in %2, and is converted to the unit of %3.")
                    .arg(boundName, unitOf(*table_, bound), valueName);
            });
        } else if (suggestsRelativeError(bounds.name) ||
                   (bounds.unit != readings.unit && isUnitOfShares(bounds.unit))) {
            notes_.add([&] {
                return tr("The column %1 looks like a relative error, but is taken to be in the unit of %2. For a "
                          "share of "
                          "each value, give the bound '@%3*100%'.")
                    .arg(boundName, valueName, QString::number(bound + 1));
            });
        }
    }

    // A column of errors whose name fits no other column may still be meant for x or y.
    void noteOwnerlessBounds() {
        constexpr std::size_t kMostColumns = 200;
        constexpr qsizetype kMostNamed = 5;
        QStringList names;
        for (const std::size_t column :
             table_->columns.size() > kMostColumns ? std::vector<std::size_t>() : pool_->freeNumericColumns()) {
            const QString& name = nameOf(column);
            const bool isOfLetter = std::ranges::any_of(std::array{"", "x", "y"}, [&name](const char* letter) {
                return relationOf(name, QLatin1String(letter)).role != NameRole::Value;
            });
            const bool isDifference = name.size() == 2 && name.front() == u'd';
            if ((speaksOfError(name) || isDifference) && !isOfLetter && !mentioned_.contains(column) &&
                !pool_->ownerOf(column) && names.size() < kMostNamed) {
                names << inQuotes(name);
            }
        }
        if (!names.isEmpty() && table_->findColumn(roles_->y.column)) {
            notes_.add([&] {
                return tr("Not used, since it is unclear what they are the errors of: %1. To use one, give it to "
                          "--dx or --dy.")
                    .arg(names.join(QStringLiteral(", ")));
            });
        }
    }

    QString adviceOnUnusedBound(std::size_t value, std::size_t bound, const QString& letter,
                                const QString& option) const {
        QString advice = tr("The column %1 may be a bound of %2, but is not used. To use it, give %3@%4.");
        if (!conversionOfBound(*table_, value, bound)) {
            advice = tr("The column %1 may be a bound of %2 in another unit, and is not used. Convert it, as "
                        "in %3'0.001*@%4'.");
        }
        return advice.arg(inQuotes(nameOf(bound)), letter, option, QString::number(bound + 1));
    }

    const Table* table_;
    const Roles* roles_;
    const ColumnPool* pool_;
    std::set<std::size_t> mentioned_;
    Notes notes_;
};

} // namespace

Notes doubtsAbout(const Table& table, const Roles& roles, const ColumnPool& pool) {
    return Doubter(table, roles, pool).run();
}

Notes notesOnRoles(const Table& table, const Roles& roles) {
    ColumnPool pool(table, roles);
    pool.reserved.merge(pool.inputsOf(furtherBoundsOf(roles)));
    return doubtsAbout(table, roles, pool);
}

} // namespace hullfit
