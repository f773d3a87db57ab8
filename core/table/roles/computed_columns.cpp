#include "core/table/roles/computed_columns.h"

#include "core/formula/algebra.h"
#include "core/table/roles/bound_finder.h"
#include "core/table/roles/measurements.h"
#include "core/table/roles/noise_roles.h"

namespace hullfit {
namespace {

struct ComputedText {
    Q_DECLARE_TR_FUNCTIONS(ComputedText)
};

// A lone name is a column's, and what does not parse is likelier a misspelt one than a formula.
bool isFormulaOfColumns(const Table& table, const Roles& roles, const QString& text) {
    const auto isNamedSo = [&text](const ComputedRole& role) {
        return role.name == text || Quantity::fromLabel(role.name).name == text;
    };
    if (text.isEmpty() || table.findColumn(text) || std::ranges::any_of(roles.computed, isNamedSo)) {
        return false;
    }
    try {
        const Formula formula = readFormula(text);
        return formula.steps.size() > 1 && !formula.symbols.empty();
    } catch (const InputError&) {
        return false;
    }
}

class RecipeMaker {
public:
    RecipeMaker(const Table& table, const Roles& roles) : table_(&table), roles_(&roles), defined_(roles.computed) {
        for (const ComputedRole& role : roles.computed) {
            const QString name = Quantity::fromLabel(role.name).name;
            requireFreeName(name);
            const auto isTaken = [&name](const Column& column) {
                return column.name == name || column.heading == name;
            };
            if (std::ranges::any_of(table.columns, isTaken) || &role != &roles.computed[placeOf(name)]) {
                throw InputError(
                    ComputedText::tr("There already is a column %1. Give the computed one another name.")
                        .arg(inQuotes(name)));
            }
        }
        for (const QString& text : {roles.x.column, roles.y.column}) {
            if (isFormulaOfColumns(table, roles, text) && placeOf(text) == defined_.size()) {
                defined_.push_back({text, text});
            }
        }
    }

    Recipe make() && {
        // Each source is a symbol, and the table has no more of them than columns.
        FormulaBuilder builder((std::vector<Symbol>(roles_->constants.size() + table_->columns.size())));
        Recipe recipe;
        std::ranges::transform(roles_->constants, std::back_inserter(recipe.constants), &KnownConstant::range);
        for (std::size_t place = 0; place < defined_.size(); ++place) {
            recipe.entries.push_back({defined_[place], builder.finish(expanded(place, builder))});
        }
        for (Recipe::Entry& entry : recipe.entries) {
            entry.formula.symbols.resize(roles_->constants.size() + sources_.size());
        }
        std::ranges::transform(sources_, std::back_inserter(recipe.sources),
                               [this](std::size_t column) { return withBounds(column); });
        return recipe;
    }

private:
    std::size_t placeOf(const QString& name) const {
        const auto isCalledSo = [&name](const ComputedRole& role) {
            return role.name == name || (role.name != role.formula && Quantity::fromLabel(role.name).name == name);
        };
        return static_cast<std::size_t>(std::ranges::find_if(defined_, isCalledSo) - defined_.begin());
    }

    FormulaBuilder::Node expanded(std::size_t place, FormulaBuilder& builder) {
        if (const auto known = nodes_.find(place); known != nodes_.end()) {
            if (!known->second) {
                throw InputError(ComputedText::tr("The column %1 is defined through itself.")
                                     .arg(inQuotes(defined_[place].name)));
            }
            return known->second.value_or(0);
        }
        nodes_[place] = std::nullopt;
        const Formula formula = readFormula(defined_[place].formula);
        std::vector<FormulaBuilder::Node> symbols;
        for (const Symbol& symbol : formula.symbols) {
            const QString name = QString::fromStdString(symbol.name);
            if (const std::size_t other = placeOf(name); other < defined_.size()) {
                symbols.push_back(expanded(other, builder));
                continue;
            }
            const std::vector<KnownConstant>& constants = roles_->constants;
            if (const auto constant = std::ranges::find(constants, symbol.name, &KnownConstant::name);
                constant != constants.end() && std::ranges::count(table_->columns, name, &Column::name) == 0) {
                symbols.push_back(builder.symbol(static_cast<std::size_t>(constant - constants.begin())));
                continue;
            }
            const std::size_t column = table_->requireColumn(name);
            if (std::ranges::count(sources_, column) == 0) {
                sources_.push_back(column);
            }
            symbols.push_back(
                builder.symbol(constants.size() +
                               static_cast<std::size_t>(std::ranges::find(sources_, column) - sources_.begin())));
        }
        return nodes_[place].emplace(builder.insert(formula, symbols));
    }

    // As the user gave them, or else as the table shows them.
    AxisRoles withBounds(std::size_t column) const {
        std::vector<AxisRoles> known{roles_->x};
        if (!isBoundUnknown(*table_, *roles_)) {
            known.push_back(roles_->y);
        }
        known.insert(known.end(), roles_->others.begin(), roles_->others.end());
        known.insert(known.end(), roles_->errors.begin(), roles_->errors.end());
        const Roles plain = guessRoles(*table_).roles;
        known.insert(known.end(), {plain.x, plain.y});
        const auto found = std::ranges::find_if(known, [&](const AxisRoles& axis) {
            return axis.hasBound() && table_->findColumn(axis.column) == column;
        });
        AxisRoles axis = found != known.end() ? *found : AxisRoles();
        axis.column = table_->referenceTo(column);
        if (!axis.hasBound() && table_->hasNames()) {
            ColumnPool pool(*table_, {.y = axis});
            pool.reserved.insert(sources_.begin(), sources_.end());
            Notes unused;
            BoundFinder(*table_, pool, unused).findFor(axis);
        }
        BoundFinder::takeStated(*table_, axis);
        return axis;
    }

    const Table* table_;
    const Roles* roles_;
    std::vector<ComputedRole> defined_;
    std::map<std::size_t, std::optional<FormulaBuilder::Node>> nodes_; ///< Empty while it is being expanded.
    std::vector<std::size_t> sources_;
};

Column computedColumn(const Table& table, const Recipe& recipe, const Recipe::Entry& entry,
                      const std::vector<ReadColumn>& sources) {
    const Quantity quantity = entry.role.name == entry.role.formula ? Quantity{entry.role.name, {}}
                                                                    : Quantity::fromLabel(entry.role.name);
    Column column;
    column.name = quantity.name;
    column.unit = quantity.unit;
    column.heading = entry.role.name;
    Column::Origin origin{entry.role.formula};
    const RowFormula formula(entry.formula, recipe.constants, table.rows());
    for (const std::size_t input : formula.inputs()) {
        const AxisRoles& source = recipe.sources[input];
        origin.sources.push_back(table.requireColumn(source.column));
        origin.hasBounds |= source.hasBound() || table.hasOwnBounds(source.column);
    }
    const auto refusal = [&](Row row, const QString& cause) {
        const QString place = origin.sources.empty() ? table.source : table.placeOf(row, origin.sources.front());
        return (place + QStringLiteral(": ") + cause.arg(inQuotes(entry.role.formula))).toStdString();
    };
    const auto settle = [&](Row row, std::optional<Reading>& reading) {
        if (reading && reading->minus.isInfinite() != reading->plus.isInfinite()) {
            reading = Reading::between(reading->lo(), reading->hi());
            return;
        }
        column.extendTo(row);
        const auto lacking = std::ranges::find_if(
            formula.inputs(), [&](std::size_t input) { return sources[input].readings.isMissing(row); });
        if (lacking == formula.inputs().end()) {
            column.appendAsText(refusal(
                row, reading ? ComputedText::tr(
                                   "%1 can take any value here, since the error bounds reach across a pole.")
                             : ComputedText::tr("%1 is undefined or too large here.")));
        } else if (const QString fault = sources[*lacking].faultAt(row); !fault.isEmpty()) {
            column.appendAsText(fault.toStdString());
        }
        reading.reset();
    };
    std::vector<Readings> readings;
    std::ranges::transform(sources, std::back_inserter(readings), &ReadColumn::readings);
    origin.readings = computedReadings(formula, readings, {table.rows(), nullptr, formula.usesFractions(), settle});
    column.setOrigin(std::move(origin));
    return column;
}

// Without a header, the axis that is not computed stands where it usually does.
void placeOtherAxis(const Table& table, const Recipe& recipe, Roles& roles) {
    for (const auto axis : {&Roles::x, &Roles::y}) {
        const AxisRoles usual = table.hasNames() ? AxisRoles() : guessRoles(table).roles.*axis;
        if (AxisRoles& own = roles.*axis;
            own.column.isEmpty() && !own.hasEnds() &&
            std::ranges::count(recipe.sources, usual.column, &AxisRoles::column) == 0) {
            own = own.hasBound() ? AxisRoles{usual.column, own.bound, own.minus, own.plus} : usual;
        }
    }
}

std::pair<QString, QString> nameAndValue(const QString& text, const QString& example) {
    const QString name = text.section(u'=', 0, -2).trimmed();
    const QString value = text.section(u'=', -1).trimmed();
    if (name.isEmpty() || value.isEmpty()) {
        throw InputError(ComputedText::tr("%1 names no column. Write it like %2.").arg(inQuotes(text), example));
    }
    return {name, value};
}

} // namespace

void requireFreeName(const QString& name) {
    try {
        if (!parseFormula(name.toStdString()).symbols.empty()) {
            return;
        }
    } catch (const FormulaError&) {
        return;
    }
    throw InputError(
        ComputedText::tr("In a formula, %1 is a number already. Choose another name.").arg(inQuotes(name)));
}

Recipe Recipe::of(const Table& table, const Roles& roles) {
    return RecipeMaker(table.asRead(), roles).make();
}

std::shared_ptr<const Table> withComputedColumns(std::shared_ptr<const Table> table, Roles& roles) {
    std::shared_ptr<const Table> asRead = table->withoutComputed ? table->withoutComputed : table;
    Recipe recipe = Recipe::of(*asRead, roles);
    const auto usesConstant = [&roles](const Recipe::Entry& entry) -> bool {
        return stepsUsing(entry.formula, 0, roles.constants.size()).back();
    };
    if (!roles.constants.empty() && std::ranges::none_of(recipe.entries, usesConstant)) {
        roles.constants.clear();
        recipe = Recipe::of(*asRead, roles);
    }
    if (recipe.entries.empty()) {
        return asRead;
    }
    placeOtherAxis(*asRead, recipe, roles);
    QStringList key;
    for (const AxisRoles& source : recipe.sources) {
        key << source.column << source.bound << source.minus << source.plus << source.min << source.max
            << sigmaOfColumn(*asRead, roles, asRead->findColumn(source.column));
        const auto isOfSource = [&](const AxisRoles& axis) {
            return axis.hasBound() && asRead->findColumn(axis.column) == asRead->findColumn(source.column);
        };
        if (source.hasBound() && !isOfSource(roles.x) && !isOfSource(roles.y) &&
            std::ranges::none_of(roles.errors, isOfSource)) {
            roles.errors.push_back(source);
        }
    }
    for (const Recipe::Entry& entry : recipe.entries) {
        key << entry.role.name << entry.role.formula;
    }
    for (const auto& [name, range] : roles.constants) {
        key << QString::fromStdString(name + '=' + range.lo.toString() + ':' + range.hi.toString());
    }
    if (key == table->recipe) {
        return table;
    }
    std::vector<ReadColumn> sources;
    std::ranges::transform(recipe.sources, std::back_inserter(sources), [&](const AxisRoles& source) {
        return readColumn(asRead, besideSigma(*asRead, roles, source));
    });
    auto extended = std::make_shared<Table>(*asRead);
    extended->withoutComputed = asRead;
    extended->recipe = key;
    for (const Recipe::Entry& entry : recipe.entries) {
        extended->columns.push_back(computedColumn(*asRead, recipe, entry, sources));
    }
    return extended;
}

ComputedRole parseComputedRole(const QString& text) {
    const auto [name, formula] = nameAndValue(text, QStringLiteral("R=U/I"));
    readFormula(formula);
    return {name, formula};
}

AxisRoles parseErrorRole(const QString& text) {
    const auto [name, bound] = nameAndValue(text, QStringLiteral("T=0.5"));
    return {name, bound};
}

} // namespace hullfit
