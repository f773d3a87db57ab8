#include "core/likelihood/local/sample.h"

#include "core/formula/algebra.h"
#include "core/formula/structure.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

// A stride near the golden section visits every row, and spreads any first few evenly.
std::vector<Row> shuffled(const std::vector<Row>& rows) {
    constexpr std::size_t kFewestShuffled = 65;
    if (rows.size() < kFewestShuffled) {
        return rows;
    }
    auto stride = static_cast<std::size_t>(0.6180339887 * static_cast<double>(rows.size()));
    while (std::gcd(stride, rows.size()) != 1) {
        ++stride;
    }
    std::vector<Row> order(rows.size());
    for (std::size_t i = 0, next = 0; i < rows.size(); ++i) {
        order[i] = rows[next];
        next += next + stride < rows.size() ? stride : stride - rows.size();
    }
    return order;
}

template <typename ValueOf>
Values gathered(const std::vector<Row>& rows, const Readings& readings, ValueOf valueOf) {
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(), [&](Row row) { return valueOf(readings.rough(row)); });
    return std::make_shared<const std::vector<double>>(std::move(values));
}

Values centresOf(const std::vector<Row>& rows, const Readings& readings) {
    return gathered(rows, readings, [](const RoughReading& reading) { return reading.centre; });
}

// The model at the moved variables, less the move of y.
void addShifts(Sample& sample, const RandomError& random) {
    std::size_t steps = 0;
    for (const RandomError::Shift& shift : random.shifts) {
        steps += static_cast<std::size_t>(std::ranges::count_if(shift.ofAxes, &std::optional<Readings>::has_value));
    }
    const std::size_t firstShift = sample.slotCount + sample.variables + steps;
    FormulaBuilder builder(std::vector<Symbol>(firstShift + random.shifts.size()));
    std::vector<FormulaBuilder::Node> nodes(sample.slotCount + sample.variables);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i] = builder.symbol(i);
    }
    FormulaBuilder::Node ofY = builder.integer(0);
    for (const RandomError::Shift& shift : random.shifts) {
        for (std::size_t axis = 0; axis < shift.ofAxes.size(); ++axis) {
            if (const std::optional<Readings>& own = shift.ofAxes[axis]) {
                FormulaBuilder::Node& moved = axis == 0 ? ofY : nodes[sample.slotCount + axis - 1];
                moved = builder.sum(moved, builder.product(builder.symbol(sample.slotCount + sample.columns.size()),
                                                           builder.symbol(firstShift + sample.shifts)));
                sample.columns.push_back(centresOf(*sample.rows, *own));
            }
        }
        ++sample.shifts;
    }
    sample.formula = builder.finish(builder.difference(builder.insert(sample.unshifted, nodes), ofY));
}

// The formula for all data sets together does not show which of their own parameters are widths.
std::vector<DecimalRange> withinDomain(std::vector<DecimalRange> priors, const Sample& sample) {
    std::vector<DecimalRange> domains(sample.slotCount);
    keepWidthsFromZero(sample.unshifted, domains);
    for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
        for (const Group& group : domains[slot].isWhole() ? std::span<const Group>() : std::span(sample.groups)) {
            DecimalRange& prior = priors[group.places[slot]];
            prior.lo = prior.contains(domains[slot].lo) ? domains[slot].lo : prior.lo;
        }
    }
    return priors;
}

// Those of a slot are all linear or none.
void markLinear(Sample& sample) {
    std::vector<bool> isLinear(sample.slotCount);
    for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
        isLinear[slot] = std::ranges::any_of(
            sample.groups, [&](const Group& group) { return sample.unknowns[group.places[slot]].isFitted(); });
        isLinear[slot] = isLinear[slot] && isLinearIn(sample.unshifted, isLinear);
        for (const Group& group : sample.groups) {
            sample.unknowns[group.places[slot]].isLinear = isLinear[slot];
        }
    }
}

} // namespace

double ownSigmaAt(const RandomError& random, Row row) {
    double own = random.sigma.rough(row).plus;
    for (const RandomError::Shift& shift : random.shifts) {
        const std::optional<Readings>& ofY = shift.ofAxes[0];
        own = ofY ? std::max(own, 1e-3 * std::abs(ofY->unscaled(row).centre)) : own;
    }
    return own;
}

Unknown Unknown::within(const DecimalRange& prior, Role role) {
    const Range exact = Range::of(prior);
    const Interval inner{exact.lo.roundUp(), exact.hi.roundDown()};
    const bool isFixed = !(inner.lo < inner.hi);
    return {isFixed ? Role::Fixed : role, isFixed ? Interval::point(prior.lo.toDouble()) : inner,
            exact.enclosure()};
}

Sample Sample::of(const Problem& given) {
    const Model& model = *given.model;
    const RandomError random = given.random.value_or(RandomError());
    Sample sample{.unshifted = model.plain().formula,
                  .slotCount = model.plain().size(),
                  .variables = given.variables(),
                  .noise = random.noise};
    std::vector<Row> rows;
    for (const std::vector<Row>& own : given.rowsOfDataSets()) {
        Group group{rows.size(), own.size()};
        for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
            group.places.push_back(model.dataSets ? model.dataSets->placeOf(slot, sample.groups.size()) : slot);
        }
        sample.groups.push_back(std::move(group));
        std::ranges::copy(shuffled(own), std::back_inserter(rows));
        rows.resize(paddedCount(rows.size()), rows.empty() ? 0 : rows.back());
    }
    sample.y = centresOf(rows, given.y);
    std::vector<double> weights(rows.size());
    for (const Group& group : sample.groups) {
        for (std::size_t at = group.first; at < group.first + group.count; ++at) {
            weights[at] = random.noise == Noise::Counts ? 1 : 1 / ownSigmaAt(random, rows[at]);
        }
    }
    sample.weights = std::make_shared<const std::vector<double>>(std::move(weights));
    sample.widths.resize(1 + sample.variables);
    for (std::size_t axis = 0; axis <= sample.variables; ++axis) {
        const Readings& readings = axis == 0 ? given.y : given.variable(axis - 1);
        if (axis == 0 ? readings.summary().hasWidth : given.isUncertain(axis - 1)) {
            sample.widths[axis] = {gathered(rows, readings, [](const RoughReading& each) { return each.minus; }),
                                   gathered(rows, readings, [](const RoughReading& each) { return each.plus; })};
        }
        if (axis > 0) {
            sample.columns.push_back(centresOf(rows, readings));
        }
    }
    sample.rows = std::make_shared<const std::vector<Row>>(std::move(rows));
    addShifts(sample, random);

    std::ranges::transform(given.relations, std::back_inserter(sample.relations),
                           [](const Formula& relation) { return termOf(relation); });
    std::vector<bool> isUsed(given.priors.size());
    for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
        for (const Group& group : uses(sample.unshifted, slot) ? std::span(sample.groups) : std::span<Group>()) {
            isUsed[group.places[slot]] = true;
        }
    }
    for (const FormulaPart& relation : sample.relations) {
        std::ranges::for_each(relation.symbols, [&isUsed](std::size_t j) { isUsed[j] = true; });
    }
    const std::vector<DecimalRange> priors = withinDomain(given.priors, sample);
    for (std::size_t j = 0; j < priors.size(); ++j) {
        using enum Unknown::Role;
        const bool isHidden = j + given.hiddenParameters >= given.priors.size();
        sample.unknowns.push_back(Unknown::within(priors[j], !isHidden ? Fitted : (isUsed[j] ? Nuisance : Outer)));
    }
    markLinear(sample);
    return sample;
}

std::size_t Sample::size() const {
    return std::accumulate(groups.begin(), groups.end(), std::size_t{0},
                           [](std::size_t sum, const Group& group) { return sum + group.count; });
}

std::size_t Sample::count(Unknown::Role role) const {
    return static_cast<std::size_t>(std::ranges::count(unknowns, role, &Unknown::role));
}

bool Sample::hasWidths() const {
    return std::ranges::any_of(widths, [](const Widths& each) { return each.plus != nullptr; });
}

bool Sample::isLinear() const {
    return shifts == 0 &&
           std::ranges::all_of(unknowns, [](const Unknown& each) { return each.isLinear || !each.isFitted(); });
}

Point Sample::completed(Point values) const {
    const std::size_t given = values.size();
    values.resize(unknowns.size());
    for (std::size_t j = 0; j < values.size(); ++j) {
        const Interval allowed = unknowns[j].allowed;
        const double middle = allowed.isBounded() ? allowed.middle() : 0;
        values[j] = std::clamp(j < given && std::isfinite(values[j]) ? values[j] : middle, allowed.lo, allowed.hi);
    }
    return values;
}

FormulaPart Sample::modelAt(std::size_t position) const {
    FormulaBuilder builder((std::vector<Symbol>(slotCount)));
    std::vector<FormulaBuilder::Node> nodes(slotCount + variables);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i] = i < slotCount ? builder.symbol(i)
                                 : builder.constant(Decimal::shortest((*columns[i - slotCount])[position]));
    }
    const auto group = std::ranges::upper_bound(groups, position, {}, &Group::first) - 1;
    return {builder.finish(builder.insert(unshifted, nodes)), group->places};
}

FormulaPart termOf(std::size_t unknown) {
    return {{.steps = {{Operation::Symbol}}, .symbols = {{}}}, {unknown}};
}

} // namespace hullfit::likelihood
