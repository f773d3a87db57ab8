#include "core/engines/slicing/formula_model/far_contractor.h"

#include "core/formula/algebra.h"
#include "core/interval/elementary.h"
#include "core/numerics/normal_equations.h"

namespace hullfit::slicing {
namespace {

// The model and its derivatives by x, which the mean value theorem ties to the data.
struct Derivatives {
    std::vector<Formula> byOrder; ///< From the model itself upward. Empty if it has several variables.
    /// The logarithmic derivatives of the first two of these, each in every form that may enclose it best.
    std::vector<std::vector<Formula>> logarithmic;
};

// A polynomial's derivatives end, and the last ones bound its coefficients. Other models' only grow.
Derivatives derivativesOf(const Anatomy& anatomy) {
    constexpr std::size_t kUsualOrders = 3;
    constexpr std::size_t kLongestTape = 300;
    Derivatives found;
    if (anatomy.byVariable.size() > 1) {
        return found;
    }
    FormulaBuilder builder(anatomy.formula.symbols);
    FormulaBuilder::Node node = builder.insert(anatomy.formula);
    while (!builder.isZero(node) && found.byOrder.size() <= Model::kMostSlicedParameters) {
        Formula formula = builder.finish(node);
        if (formula.steps.size() > kLongestTape) {
            break;
        }
        found.byOrder.push_back(std::move(formula));
        if (found.logarithmic.size() < 2) {
            const FormulaBuilder::Node plain = builder.logDerivative(node, anatomy.size(), false);
            const FormulaBuilder::Node relative = builder.logDerivative(node, anatomy.size(), true);
            found.logarithmic.push_back({builder.finish(plain)});
            if (relative != plain) {
                found.logarithmic.back().push_back(builder.finish(relative));
            }
        }
        node = builder.derivative(node, anatomy.size());
        if (!anatomy.isLinearInAll && found.byOrder.size() == kUsualOrders) {
            break;
        }
    }
    if (!builder.isZero(node)) {
        found.byOrder.resize(std::min(found.byOrder.size(), kUsualOrders));
    }
    return found;
}

std::vector<const RowBox*> evenSample(const std::vector<const RowBox*>& rows, std::size_t count) {
    if (rows.size() <= count) {
        return rows;
    }
    std::vector<const RowBox*> sample(count);
    for (std::size_t i = 0; i < count; ++i) {
        sample[i] = rows[i * (rows.size() - 1) / (count - 1)];
    }
    return sample;
}

// Given |p| <= offset + gain × |p| for a finite p, bounds |p|. Returns nothing unless the gain is below 1 in some
// weighted norm.
std::optional<std::vector<double>> boundFixedPoint(const std::vector<std::vector<double>>& gain,
                                                   const std::vector<double>& offset) {
    constexpr int kRounds = 12;
    const auto apply = [&gain](const std::vector<double>& vector) {
        std::vector<double> image(vector.size());
        for (std::size_t i = 0; i < image.size(); ++i) {
            for (std::size_t j = 0; j < image.size(); ++j) {
                image[i] = rounded::addUp(image[i], rounded::mulUp(gain[i][j], vector[j]));
            }
        }
        return image;
    };
    std::vector<double> weights = offset;
    for (int round = 0; round < kRounds; ++round) {
        const std::vector<double> image = apply(weights);
        for (std::size_t i = 0; i < weights.size(); ++i) {
            weights[i] = offset[i] + 1.1 * image[i] + 0x1p-900;
        }
    }
    // If the weights hold their own image with room to spare, no multiple of them above 1 can be reached.
    const std::vector<double> image = apply(weights);
    for (double factor = 2; factor < 1e3; factor *= 8) {
        std::vector<double> bound(weights.size());
        bool holds = true;
        for (std::size_t i = 0; i < weights.size(); ++i) {
            bound[i] = rounded::addUp(offset[i], rounded::mulUp(factor, image[i]));
            holds &= bound[i] < rounded::mulDown(factor, weights[i]) && std::isfinite(weights[i]);
        }
        if (holds) {
            return bound;
        }
    }
    return std::nullopt;
}

} // namespace

FarContractor::FarContractor(const Anatomy& anatomy)
    : anatomy_(&anatomy), model_(anatomy.formula),
      byParameter_(anatomy.byParameter.begin(), anatomy.byParameter.end()),
      symbols_(anatomy.formula.symbols.size()), inflections_(anatomy), elimination_(anatomy) {
    const Derivatives derivatives = derivativesOf(anatomy);
    const auto tapeOf = [&anatomy](const Formula& formula) {
        return Tape{IntervalFormula(formula), stepsUsing(formula, anatomy.size(), anatomy.size() + 1)};
    };
    std::ranges::transform(derivatives.byOrder, std::back_inserter(byOrder_), tapeOf);
    for (const std::vector<Formula>& forms : derivatives.logarithmic) {
        std::ranges::transform(forms, std::back_inserter(logarithmic_.emplace_back()), tapeOf);
    }
}

// Two values of one sign, at two points in a known order, give a value of the logarithmic derivative between them.
void FarContractor::addRatios(const std::vector<MeanValue>& values) {
    for (std::size_t gap = 1; gap < values.size(); gap = gap < 2 ? 2 : std::max(gap + 1, values.size() - 1)) {
        for (std::size_t i = 0; i + gap < values.size() && values[i].order < logarithmic_.size(); ++i) {
            const MeanValue& first = values[i];
            const MeanValue& last = values[i + gap];
            const Interval ratio = last.value / first.value;
            if (ratio.lo > 0 && !first.value.contains(0)) {
                const Interval distance = intersect(last.x - first.x, {0, kInfinity});
                meanValues_.push_back({first.order, true, hull(first.x, last.x), log(ratio) / distance});
            }
        }
    }
}

// The rows' ranges of x lie apart, in rising order. A divided difference of order k is a value of the k-th
// derivative over k!, strictly between its first and last x.
void FarContractor::deriveMeanValues(const std::vector<const RowBox*>& rows) {
    std::vector<MeanValue> level;
    level.reserve(rows.size());
    for (const RowBox* row : rows) {
        level.push_back({0, false, row->variables[0].outer(), row->y.outer()});
    }
    addRatios(level);
    for (std::size_t order = 1; order < byOrder_.size() && level.size() > 1; ++order) {
        for (std::size_t i = 0; i + 1 < level.size(); ++i) {
            const Interval span = rows[i + order]->variables[0].outer() - rows[i]->variables[0].outer();
            level[i] = {order, false, hull(level[i].x, level[i + 1].x),
                        (level[i + 1].value - level[i].value) * Interval::point(static_cast<double>(order)) / span};
        }
        level.pop_back();
        meanValues_.insert(meanValues_.end(), level.begin(), level.end());
        if (order == 1) {
            addRatios(level);
        }
    }
}

bool FarContractor::applyMeanValue(const MeanValue& known, Box& box) {
    std::ranges::copy(box, symbols_.begin());
    symbols_[box.size()] = known.x;
    const auto isSmooth = [this](Tape& tape) {
        tape.formula.over(symbols_);
        return tape.formula.isDefinedAlong(tape.variesWithX);
    };
    // A logarithmic derivative stands for the next derivative too, wherever that exists.
    if (!std::ranges::all_of(std::span(byOrder_).first(known.order + (known.isLogarithmic ? 1 : 0)), isSmooth)) {
        return true;
    }
    for (Tape& tape :
         known.isLogarithmic ? std::span(logarithmic_[known.order]) : std::span(&byOrder_[known.order], 1)) {
        symbols_[box.size()] = known.x;
        if (isSmooth(tape) && !tape.formula.narrow(known.value, symbols_)) {
            return false;
        }
    }
    std::copy_n(symbols_.begin(), box.size(), box.begin());
    return true;
}

// For the parameters p in which the model is linear, the rows say A p = b with intervals A and b. With R near the
// inverse of A, p = R b + (I − R A) p.
bool FarContractor::boundLinearPart(const std::vector<const RowBox*>& rows, Box& box) {
    std::vector<std::size_t> unknowns;
    for (std::size_t j = 0; j < box.size(); ++j) {
        if (anatomy_->isLinear[j] && isVast(box[j])) {
            unknowns.push_back(j);
        }
    }
    const std::size_t count = unknowns.size();
    if (count < 2 || count > Model::kMostSlicedParameters || rows.size() < count) {
        return true;
    }
    std::vector<Box> terms;
    std::vector<Point> weighted;
    NormalEquations equations(count);
    std::ranges::copy(box, symbols_.begin());
    for (const std::size_t j : unknowns) {
        symbols_[j] = Interval::point(0);
    }
    for (const RowBox* row : rows) {
        std::ranges::transform(row->variables, symbols_.begin() + std::ssize(box), &ReadingEnds::outer);
        Box term(count + 1);
        std::ranges::transform(unknowns, term.begin(),
                               [this](std::size_t j) { return byParameter_[j].over(symbols_); });
        term[count] = row->y.outer() - model_.over(symbols_);
        if (std::ranges::all_of(term, &Interval::isBounded)) {
            Point& middle = weighted.emplace_back(count);
            std::transform(term.begin(), term.end() - 1, middle.begin(), std::mem_fn(&Interval::middle));
            equations.addRow(middle);
            terms.push_back(std::move(term));
        }
    }
    equations.factorise(0);
    std::vector<Box> product(count, Box(count + 1, Interval::point(0)));
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Point inverse = equations.solve(weighted[i]);
        for (std::size_t j = 0; j < count * (count + 1); ++j) {
            Interval& sum = product[j % count][j / count];
            sum = sum + Interval::around(inverse[j % count], 0) * terms[i][j / count];
        }
    }
    std::vector<Point> gain(count, Point(count));
    Point offset(count);
    for (std::size_t i = 0; i < count; ++i) {
        offset[i] = abs(product[i][count]).hi;
        for (std::size_t j = 0; j < count; ++j) {
            gain[i][j] = abs(Interval::point(i == j ? 1 : 0) - product[i][j]).hi;
        }
    }
    const std::optional<Point> bound = boundFixedPoint(gain, offset);
    for (std::size_t i = 0; bound && i < count; ++i) {
        box[unknowns[i]] = intersect(box[unknowns[i]], {-(*bound)[i], (*bound)[i]});
    }
    return std::ranges::none_of(box, &Interval::isEmpty);
}

bool FarContractor::contract(const WorkingRows& rows, Node& node) {
    std::vector<const RowBox*> binding;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (node.binds(i) && rows[i].y.outer().isBounded() && rows[i].role != RowRole::NewReading) {
            binding.push_back(&rows[i]);
        }
    }
    std::ranges::stable_sort(binding, {}, [](const RowBox* row) { return row->variables[0].rough.centre; });
    std::vector<const RowBox*> apart;
    for (const RowBox* row : binding) {
        const Interval x = row->variables[0].outer();
        if (x.isBounded() && (apart.empty() || x.lo > apart.back()->variables[0].outer().hi)) {
            apart.push_back(row);
        }
    }
    std::vector<Row> numbers(apart.size());
    std::ranges::transform(apart, numbers.begin(), &RowBox::row);
    if (numbers != derivedFrom_ && !byOrder_.empty()) {
        derivedFrom_ = std::move(numbers);
        inflections_.learnFrom(apart);
        meanValues_.clear();
        // Far apart, the rows' errors matter least; close together, the derivatives are enclosed best.
        const std::size_t few = std::max<std::size_t>(4, byOrder_.size());
        deriveMeanValues(evenSample(apart, few));
        if (apart.size() > few) {
            deriveMeanValues(evenSample(apart, 2 * few + 2));
        }
    }
    const auto holds = [&](const MeanValue& known) { return applyMeanValue(known, node.box); };
    if (!inflections_.contract(node.box) || !std::ranges::all_of(meanValues_, holds)) {
        return false;
    }
    if (anatomy_->isFarOnlyInLinearPart(node.box) && binding.size() > node.box.size() &&
        !elimination_.contract(binding, node.box)) {
        return false;
    }
    return boundLinearPart(evenSample(binding, 8 + 2 * node.box.size()), node.box);
}

} // namespace hullfit::slicing
