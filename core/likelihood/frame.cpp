#include "core/likelihood/frame.h"

#include "core/estimate/least_squares.h"
#include "core/formula/evaluate.h"
#include "core/formula/exact_terms.h"
#include "core/formula/structure.h"
#include "core/problem/nuisance_parameters.h"
#include <numeric>

namespace hullfit::likelihood {

namespace {

using Node = FormulaBuilder::Node;

// The extras of the shared errors, in their order.
enum Shared : std::uint8_t { OffsetOfY, GainOfY, OffsetOfX, GainOfX };

// A term whose symbols are slots and then variables: the power of the first of those that it is, if any.
std::optional<std::size_t> powerOf(const Formula& term, std::size_t slotCount) {
    const std::optional<int> degree = degreeWithout(term, slotCount, term.symbols.size());
    if (!degree || *degree < 0 || stepsUsing(term, 0, slotCount).back() ||
        stepsUsing(term, slotCount + 1, term.symbols.size()).back()) {
        return std::nullopt;
    }
    std::vector<Decimal> symbols(term.symbols.size());
    for (int x = 1; x <= *degree + 1; ++x) {
        symbols[slotCount] = Decimal(x);
        if (evaluate(term, symbols).exact !=
            taylorWeight(static_cast<std::size_t>(*degree), 0, symbols[slotCount])) {
            return std::nullopt;
        }
    }
    return *degree;
}

Decimal roundOriginIn(Interval span) {
    const double size = span.width() > 0 ? span.width() : std::abs(span.middle()) * 1e-13;
    return Decimal::roundedAt(span.middle(), Rational(size).leadingPlace() - 1);
}

} // namespace

/// Numbers the unknowns that a term uses as they come.
class Frame::TermBuilder : public FormulaBuilder {
public:
    explicit TermBuilder(std::size_t firstShared = 0) : FormulaBuilder({}), firstShared_(firstShared) {}

    Node unknown(std::size_t place) {
        const auto index = static_cast<std::size_t>(std::ranges::find(places_, place) - places_.begin());
        places_.insert(places_.end(), index == places_.size() ? 1 : 0, place);
        return symbol(index);
    }
    Node shared(Shared which, const Decimal& most) {
        return most.isZero() ? integer(0) : unknown(firstShared_ + which);
    }
    Node gain(Shared which, const Decimal& most) { return sum(integer(1), shared(which, most)); }
    FormulaPart part(Node result) const {
        FormulaPart term{finish(result), places_};
        term.formula.symbols.resize(places_.size());
        return term;
    }
    /// Over so many unknowns.
    Formula whole(Node result, std::size_t size) const {
        Formula formula = finish(result);
        formula.symbols.resize(size);
        for (Step& step : formula.steps) {
            step.left = step.operation == Operation::Symbol ? static_cast<Node>(places_[step.left]) : step.left;
        }
        return formula;
    }

private:
    std::size_t firstShared_;
    std::vector<std::size_t> places_;
};

Frame::Frame(const Problem& given) : parameters_(given.model->size()), searched_(given) {
    takeUpSharedErrors(searched_);
    slotsOfSharedX_ = (searched_.sharedX.offset.isZero() ? 0U : 1U) + (searched_.sharedX.gain.isZero() ? 0U : 1U);
    const bool mayBeCentred = !hasNuisance(searched_);
    if (!mayBeCentred || !given.model->constants.empty()) {
        searched_ = withNuisanceParameters(searched_, {}, true);
    }
    slotAndSet_.resize(searched_.priors.size());
    for (std::size_t set = searched_.model->dataSetCount(); set-- > 0;) {
        for (std::size_t slot = 0; slot < searched_.model->plain().size(); ++slot) {
            slotAndSet_[placeOf(slot, set)] = {slot, set};
        }
    }
    if (mayBeCentred) {
        centre();
    }
}

std::size_t Frame::placeOf(std::size_t slot, std::size_t dataSet) const {
    const std::optional<DataSetLayout>& layout = searched_.model->dataSets;
    return layout ? layout->placeOf(slot, dataSet) : slot;
}

// A gain multiplies every linear parameter, if each term has one, and an offset adds to a constant term.
void Frame::takeUpSharedErrors(Problem& problem) {
    const Model& model = problem.model->plain();
    FormulaBuilder builder(model.formula.symbols);
    std::vector<Node> withoutLinear;
    isLinear_.resize(model.size());
    for (std::size_t j = 0; j < model.formula.symbols.size(); ++j) {
        if (j < model.size()) {
            isLinear_[j] = true;
            isLinear_[j] = isLinearIn(model.formula, isLinear_);
            powers_.push_back(isLinear_[j] ? powerOf(derivativeOf(model.formula, j), model.size()) : std::nullopt);
        }
        withoutLinear.push_back(builder.symbol(j));
    }
    if (!problem.hasSharedError() || problem.model->dataSets || !problem.relations.empty() || model.withConstants) {
        return;
    }
    // Each term has a linear factor if the formula is the sum of those factors times its derivatives by them.
    std::vector<std::size_t> order(model.size());
    std::iota(order.begin(), order.end(), 0);
    const auto count =
        std::ranges::stable_partition(order, [this](std::size_t j) -> bool { return isLinear_[j]; }).begin() -
        order.begin();
    for (std::size_t k = 0; k < order.size(); ++k) {
        withoutLinear[order[k]] = builder.symbol(k);
    }
    const Formula rest =
        linearTerms(builder.finish(builder.insert(model.formula, withoutLinear)), static_cast<std::size_t>(count))
            .back();
    bool takesGain = rest.steps.size() == 1 && rest.steps[0].operation == Operation::Constant &&
                     rest.constants[rest.steps[0].left].isZero();
    const auto isEndFree = [](const Decimal& end) { return end.isInfinite() || end.isZero(); };
    for (std::size_t j = 0; j < model.size(); ++j) {
        takesGain &= !isLinear_[j] || (isEndFree(problem.priors[j].lo) && isEndFree(problem.priors[j].hi));
    }
    const auto constant = static_cast<std::size_t>(std::ranges::find(powers_, 0U) - powers_.begin());
    const bool takesOffset = std::ranges::count(powers_, 0U) == 1 && problem.priors[constant].isWhole();
    const bool isLine = model.size() == 2 && takesOffset && powers_[1 - constant] == 1U &&
                        problem.priors[1 - constant].isWhole() && takesGain;
    if ((takesGain || problem.sharedY.gain.isZero()) && (takesOffset || problem.sharedY.offset.isZero()) &&
        (isLine || problem.sharedX.isZero())) {
        ofY_ = std::exchange(problem.sharedY, {});
        ofX_ = std::exchange(problem.sharedX, {});
    }
}

SharedError Frame::sharedErrorOf(std::size_t parameter) const {
    return ofY_.isZero() || !isLinear_[parameter]
               ? SharedError()
               : SharedError{powers_[parameter] == 0U ? ofY_.offset : Decimal(), ofY_.gain};
}

void Frame::centre() {
    const Model& model = *searched_.model;
    const std::size_t slotCount = model.plain().size();
    const std::size_t count = powers_.size();
    std::vector<std::size_t> slotOf;
    slotOf.reserve(count);
    for (std::size_t power = 0; power < count; ++power) {
        slotOf.push_back(static_cast<std::size_t>(std::ranges::find(powers_, power) - powers_.begin()));
    }
    if (count == 0 || std::ranges::count(slotOf, count) > 0 ||
        std::ranges::any_of(std::span(searched_.priors).first(parameters_), &DecimalRange::isPoint) ||
        uses(linearTerms(model.plain().formula, slotCount).back(), slotCount)) {
        return;
    }
    // What is common to the data sets cannot be mixed with what they have alone.
    const bool mayMove =
        !model.dataSets || std::ranges::is_sorted(slotOf, std::greater(), [&model](std::size_t slot) -> bool {
            return model.dataSets->isOwn[slot];
        });
    const Interval x = searched_.x.summary().centres;
    const Interval y = searched_.y.summary().centres;
    const double cancellation = std::pow(std::abs(x.middle()) / x.width(), static_cast<double>(count - 1));
    if (mayMove && count > 1 && x.width() > 0 && cancellation > (model.dataSets ? 100 : 1e4)) {
        originOfX_ = roundOriginIn(x);
        searched_.x = searched_.x.shifted(originOfX_);
    }
    if (searched_.random && searched_.random->noise != Noise::Counts && std::abs(y.middle()) > 1e4 * y.width()) {
        originOfY_ = roundOriginIn(y);
        searched_.y = searched_.y.shifted(originOfY_);
    }
    if (originOfX_.isZero() && originOfY_.isZero()) {
        return;
    }
    Forms forms;
    for (std::size_t slot = 0; slot < slotCount; ++slot) {
        forms.emplace_back(slotCount + 1)[slot] = Decimal(1);
    }
    for (std::size_t lower = 0; lower < count; ++lower) {
        for (std::size_t power = lower; power < count; ++power) {
            forms[slotOf[lower]][slotOf[power]] = taylorWeight(power, lower, -originOfX_);
        }
    }
    forms[slotOf[0]].back() = originOfY_;
    substitute(forms);
}

Node Frame::nodeOf(const Forms& forms, std::size_t place, TermBuilder& builder) const {
    if (forms.empty()) {
        return builder.unknown(place);
    }
    const auto [slot, set] = slotAndSet_[place];
    Node sum = builder.integer(0);
    for (std::size_t other = 0; other < forms.size(); ++other) {
        if (!forms[slot][other].isZero()) {
            sum = builder.sum(
                sum, builder.product(builder.constant(forms[slot][other]), builder.unknown(placeOf(other, set))));
        }
    }
    return builder.sum(sum, builder.constant(forms[slot].back()));
}

// The prior of what is mixed becomes a relation.
void Frame::substitute(const Forms& forms) {
    const std::size_t size = searched_.priors.size();
    for (Formula& relation : searched_.relations) {
        const FormulaPart term = termOf(relation);
        TermBuilder builder;
        std::vector<Node> nodes;
        std::ranges::transform(term.symbols, std::back_inserter(nodes),
                               [&](std::size_t place) { return nodeOf(forms, place, builder); });
        relation = builder.whole(builder.insert(term.formula, nodes), size);
    }
    for (std::size_t place = 0; place < size; ++place) {
        const std::vector<Decimal>& form = forms[slotAndSet_[place][0]];
        if (std::ranges::count(form, Decimal()) + 1 == std::ssize(form) &&
            form[slotAndSet_[place][0]] == Decimal(1)) {
            continue;
        }
        const DecimalRange prior = std::exchange(searched_.priors[place], {});
        for (const auto& [end, sign] : {std::pair(prior.lo, -1), std::pair(prior.hi, 1)}) {
            if (TermBuilder builder; !end.isInfinite()) {
                const Node excess = builder.difference(nodeOf(forms, place, builder), builder.constant(end));
                searched_.relations.push_back(builder.whole(builder.product(builder.integer(sign), excess), size));
            }
        }
    }
    if (forms_.empty()) {
        forms_ = forms;
        return;
    }
    for (std::vector<Decimal>& form : forms_) {
        std::vector<Decimal> composed(form.size());
        composed.back() = form.back();
        for (std::size_t k = 0; k < forms.size(); ++k) {
            std::ranges::transform(
                composed, forms[k], composed.begin(),
                [&](const Decimal& sum, const Decimal& weight) { return sum + form[k] * weight; });
        }
        form = std::move(composed);
    }
}

bool Frame::whiten(const Point& near, std::vector<Point>& points) {
    constexpr Row kMostRows = 1500;
    const std::size_t size = searched_.priors.size();
    std::vector<Row> rows(std::min(searched_.size(), kMostRows));
    std::ranges::generate(rows, [&, next = std::uint64_t{0}]() mutable {
        return static_cast<Row>(next++ * (searched_.size() - 1) / std::max<std::size_t>(rows.size() - 1, 1));
    });
    Problem free = searched_.subset(rows);
    free.relations.clear();
    for (std::size_t j = 0; j < size; ++j) {
        const Decimal value = Decimal::shortest(near[j]);
        free.priors[j] = j >= parameters_ || free.priors[j].isPoint() ? DecimalRange{value, value} : DecimalRange();
    }
    const std::optional<LeastSquares> fit =
        searched_.model->dataSets ? std::nullopt : fitLeastSquares(free, {near});
    const auto isFinite = [](const Point& point) {
        return std::ranges::all_of(point, [](double value) { return std::isfinite(value); });
    };
    if (!fit || !isFinite(fit->values) || !std::ranges::all_of(fit->deviations, isFinite)) {
        return false;
    }
    // The deviations are the columns of a triangle.
    Forms forms(size, std::vector<Decimal>(size + 1));
    const Point origin = searched_.model->isLinear ? fit->values : near;
    auto deviation = fit->deviations.rbegin();
    for (std::size_t k = size; k-- > 0;) {
        if (free.priors[k].isPoint()) {
            forms[k][k] = Decimal(1);
            continue;
        }
        forms[k].back() = Decimal::shortest(origin[k]);
        for (Point& point : points) {
            point[k] = (point[k] - origin[k]) / (*deviation)[k];
        }
        for (std::size_t j = 0; j <= k; ++j) {
            forms[j][k] = Decimal::shortest((*deviation)[j]);
            std::ranges::for_each(points,
                                  [&](Point& point) { point[j] -= j < k ? (*deviation)[j] * point[k] : 0; });
        }
        ++deviation;
    }
    const Model& model = *searched_.model;
    TermBuilder builder;
    std::vector<Node> nodes;
    std::vector<std::optional<std::size_t>> variableOf(size);
    for (std::size_t symbol = 0; symbol < model.formula.symbols.size(); ++symbol) {
        nodes.push_back(symbol < size ? nodeOf(forms, symbol, builder) : builder.unknown(symbol));
        variableOf.insert(variableOf.end(), symbol < size ? 0 : 1, symbol - size);
    }
    searched_.model = Model::typed(model.text, builder.whole(builder.insert(model.formula, nodes), nodes.size()),
                                   variableOf, model.variables);
    substitute(forms);
    return true;
}

// Only polynomials are centred, and their triangle has ones on its diagonal.
Point Frame::searchedOf(const Point& own) const {
    Point point = own;
    for (std::size_t power = forms_.empty() ? 0 : powers_.size(); power-- > 0;) {
        const auto slot = static_cast<std::size_t>(std::ranges::find(powers_, power) - powers_.begin());
        for (std::size_t set = 0; set < searched_.model->dataSetCount(); ++set) {
            double value = own[placeOf(slot, set)] - forms_[slot].back().approximate();
            for (std::size_t other = 0; other < powers_.size(); ++other) {
                value -= other != slot ? forms_[slot][other].approximate() * point[placeOf(other, set)] : 0;
            }
            point[placeOf(slot, set)] = value;
        }
    }
    return point;
}

Decimal Frame::exactOwnOf(const Point& searched, std::size_t place, bool isChange) const {
    const auto [slot, set] = slotAndSet_[place];
    Decimal sum = isChange ? Decimal() : forms_[slot].back();
    for (std::size_t other = 0; other < forms_.size(); ++other) {
        const double value = searched[placeOf(other, set)];
        sum = value != 0 && std::isfinite(value) ? sum + forms_[slot][other] * Decimal::exactly(value) : sum;
    }
    return sum;
}

std::optional<Curve> Frame::centredCurveOf(const Point& searched, std::size_t dataSet) const {
    if (originOfX_.isZero()) {
        return std::nullopt;
    }
    Point coefficients(searched_.model->plain().size());
    for (std::size_t slot = 0; slot < powers_.size(); ++slot) {
        const std::size_t lower = powers_[slot].value_or(0);
        Decimal sum;
        for (std::size_t other = 0; other < powers_.size(); ++other) {
            const std::size_t power = powers_[other].value_or(0);
            sum = power < lower ? sum
                                : sum + taylorWeight(power, lower, originOfX_) *
                                            exactOwnOf(searched, placeOf(other, dataSet), false);
        }
        coefficients[slot] = sum.toDouble();
    }
    Curve curve(searched_.model->plain(), std::move(coefficients));
    curve.moveOriginTo(originOfX_.toDouble());
    return curve;
}

Point Frame::ownOf(const Point& searched, bool isChange) const {
    Point own(searched.begin(), searched.begin() + static_cast<std::ptrdiff_t>(parameters_));
    for (std::size_t place = 0; place < own.size() && isMixed(); ++place) {
        own[place] = exactOwnOf(searched, place, isChange).toDouble();
    }
    return own;
}

// The line that is read at (1 + g) x + o is the true one at x.
Node Frame::trueNodeOf(std::size_t place, TermBuilder& builder) const {
    Node value = nodeOf(forms_, place, builder);
    if (place >= parameters_) {
        return value;
    }
    if (!ofX_.isZero()) {
        value = powers_[place] == 1U ? builder.product(value, builder.gain(GainOfX, ofX_.gain))
                                     : builder.sum(value, builder.product(nodeOf(forms_, 1 - place, builder),
                                                                          builder.shared(OffsetOfX, ofX_.offset)));
    }
    const SharedError own = sharedErrorOf(place);
    return own.isZero() ? value
                        : builder.quotient(builder.difference(value, builder.shared(OffsetOfY, own.offset)),
                                           builder.gain(GainOfY, own.gain));
}

std::vector<Unknown> Frame::sharedExtras() const {
    std::vector<Unknown> extras;
    for (const Decimal& most : takesUpSharedErrors() ? std::vector{ofY_.offset, ofY_.gain, ofX_.offset, ofX_.gain}
                                                     : std::vector<Decimal>()) {
        extras.push_back(Unknown::within({-most, most}, Unknown::Role::Outer));
    }
    return extras;
}

Framed Frame::questionOf(const FormulaPart& term, std::span<const DecimalRange> further) const {
    const std::size_t size = searched_.priors.size();
    Framed framed{{.extras = sharedExtras()}};
    const std::size_t firstFurther = size + framed.question.extras.size();
    for (const DecimalRange& range : further) {
        framed.question.extras.push_back(Unknown::within(range, Unknown::Role::Outer));
    }
    TermBuilder builder(size);
    // In a prediction nearly everything cancels, so its weights are added up exactly.
    if (const auto terms =
            isMixed() && framed.question.extras.empty() ? exactTermsOf(term.formula) : std::nullopt) {
        std::map<std::size_t, Decimal> weights;
        framed.offset = terms->back();
        for (std::size_t k = 0; k < term.symbols.size(); ++k) {
            const auto [slot, set] = slotAndSet_[term.symbols[k]];
            framed.offset = framed.offset + (*terms)[k] * forms_[slot].back();
            for (std::size_t other = 0; other < forms_.size(); ++other) {
                weights[placeOf(other, set)] = weights[placeOf(other, set)] + (*terms)[k] * forms_[slot][other];
            }
        }
        Node sum = builder.integer(0);
        for (const auto& [place, weight] : weights) {
            sum = weight.isZero()
                      ? sum
                      : builder.sum(sum, builder.product(builder.constant(weight), builder.unknown(place)));
        }
        framed.question.quantity = builder.part(sum);
        return framed;
    }
    std::vector<Node> nodes;
    for (const std::size_t place : term.symbols) {
        const bool isFurther = place >= parameters_ && !further.empty();
        nodes.push_back(isFurther ? builder.unknown(firstFurther + place - parameters_)
                                  : trueNodeOf(place, builder));
    }
    framed.question.quantity = builder.part(builder.insert(term.formula, nodes));
    return framed;
}

// The reading comes from the same instrument as the rows.
Framed Frame::inversionOf(std::size_t dataSet, std::span<const DecimalRange> held) const {
    const std::size_t size = searched_.priors.size();
    const Model& plain = searched_.model->plain();
    Framed framed{{.extras = {Unknown()}}, originOfX_};
    std::vector<Unknown>& extras = framed.question.extras;
    std::ranges::copy(sharedExtras(), std::back_inserter(extras));
    TermBuilder model;
    std::vector<Node> nodes;
    nodes.reserve(plain.formula.symbols.size());
    for (std::size_t slot = 0; slot < plain.size(); ++slot) {
        nodes.push_back(slot + slotsOfSharedX_ < plain.size() ? model.unknown(placeOf(slot, dataSet))
                                                              : model.integer(0));
    }
    nodes.push_back(model.unknown(size));
    for (const DecimalRange& range : held) {
        nodes.push_back(range.isPoint() ? model.constant(range.lo) : model.unknown(size + extras.size()));
        extras.insert(extras.end(), range.isPoint() ? 0 : 1, Unknown::within(range, Unknown::Role::Fitted));
    }
    framed.question.reading = {model.part(model.insert(plain.formula, nodes))};
    TermBuilder x(size + 1);
    Node truth = x.unknown(size);
    if (!ofX_.isZero()) {
        const Node read = x.sum(truth, x.constant(std::exchange(framed.offset, {})));
        truth = x.quotient(x.difference(read, x.shared(OffsetOfX, ofX_.offset)), x.gain(GainOfX, ofX_.gain));
    }
    framed.question.quantity = x.part(truth);
    return framed;
}

} // namespace hullfit::likelihood
