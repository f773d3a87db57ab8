#include "core/fit/apart/data_set_parts.h"

#include "core/formula/algebra.h"
#include "core/problem/joint_problem.h"

#include <numeric>

namespace hullfit::apart {
namespace {

// A typed formula that is the straight line, whose own engine is the quickest.
bool isStraight(const Model& model) {
    const Formula& line = Model::line()->formula;
    return model.size() == 2 && model.constants.empty() && model.formula.symbols.size() == line.symbols.size() &&
           model.formula.steps == line.steps;
}

// How often the bound goes into the range of y, with more rows counting for a little more.
double strengthOf(const Problem& part) {
    if (part.size() == 0) {
        return -1;
    }
    const Readings::Summary y = part.y.summary();
    const double resolution = y.widest > 0 ? y.centres.width() / y.widest : y.centres.width();
    return part.size() < part.model->size() || !std::isfinite(resolution) ? 0
                                                                          : resolution * std::log(part.size() + 1);
}

} // namespace

Members joined(Members members, const Members& more) {
    for (const std::size_t set : more) {
        if (std::ranges::count(members, set) == 0) {
            members.push_back(set);
        }
    }
    return members;
}

Row Confinement::allowedIn(std::size_t set) const {
    return least[set] + (sharers.empty() || std::ranges::count(sharers, set) > 0 ? spare : 0);
}

Row Confinement::allowedIn(const Members& members) const {
    return std::accumulate(members.begin(), members.end(), spare,
                           [this](Row sum, std::size_t set) { return sum + least[set]; });
}

bool Confinement::narrow(std::size_t place, const Range& range) {
    if (intersect(range, Range::of(priors[place])).isEmpty()) {
        return false;
    }
    priors[place] = intersect(priors[place], decimalsHolding(range));
    return true;
}

Hull Confinement::hull() const {
    Hull ranges(priors.size());
    std::ranges::transform(priors, ranges.begin(), [](const DecimalRange& prior) { return Range::of(prior); });
    return ranges;
}

std::size_t Joint::find(std::size_t place) const {
    return static_cast<std::size_t>(std::ranges::find(places, place) - places.begin());
}

Formula Joint::restricted(const Formula& formula) const {
    FormulaBuilder builder((std::vector<Symbol>(places.size())));
    std::vector<FormulaBuilder::Node> nodes(std::max(formula.symbols.size(), std::ranges::max(places) + 1),
                                            builder.integer(0));
    for (std::size_t j = 0; j < places.size(); ++j) {
        nodes[places[j]] = builder.symbol(j);
    }
    return builder.finish(builder.insert(formula, nodes));
}

Point Joint::restricted(const Point& whole) const {
    Point own(places.size());
    std::ranges::transform(places, own.begin(), [&whole](std::size_t place) { return whole[place]; });
    return own;
}

void Joint::writeTo(Point& whole, const Point& own) const {
    for (std::size_t j = 0; j < places.size(); ++j) {
        whole[places[j]] = own[j];
    }
}

std::unique_ptr<slicing::Search> Joint::search(SetKind kind, const RunControl& control) const {
    const std::shared_ptr<const slicing::System> system = slicing::pose(problem, kind, misses);
    auto search =
        std::make_unique<slicing::Search>(system, slicing::Search::wholeSpace(*system), 1, control.silenced());
    search->contractRoots();
    return search;
}

DataSetParts::DataSetParts(Problem problem, SetKind kind)
    : problem_(std::move(problem)), kind_(kind), layout_(problem_.model->dataSets.value_or(DataSetLayout())),
      bare_(problem_), rows_(problem_.rowsOfDataSets()), ownerOf_(problem_.priors.size()), byStrength_(size()) {
    bare_.model = isStraight(*layout_.plain) ? Model::line() : layout_.plain;
    bare_.priors.clear();
    bare_.guesses.clear();
    bare_.relations.clear();
    bare_.levels.clear();
    bare_.dataSetOf = nullptr;
    bare_.tableRows = nullptr;
    bare_.hiddenParameters = 0;
    for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
        for (std::size_t set = 0; layout_.isOwn[j] && set < size(); ++set) {
            ownerOf_[layout_.placeOf(j, set)] = set;
        }
        if (!layout_.isOwn[j] && !problem_.priors[layout_.placeOf(j, 0)].isPoint()) {
            common_.push_back(layout_.placeOf(j, 0));
        }
    }
    for (const Formula& relation : problem_.relations) {
        const Members& owners = ownersOfRelations_.emplace_back(ownersOf(relation));
        tied_ = owners.size() > 1 ? joined(tied_, owners) : tied_;
    }
    std::vector<double> strengths;
    strengths.reserve(rows_.size());
    for (const std::vector<Row>& rows : rows_) {
        strengths.push_back(strengthOf(parts_.emplace_back(bare_.subset(rows))));
    }
    std::iota(byStrength_.begin(), byStrength_.end(), 0);
    std::ranges::stable_sort(byStrength_, std::greater(), [&](std::size_t set) { return strengths[set]; });
}

Members DataSetParts::ownersOf(const Formula& formula) const {
    std::vector<std::size_t> places;
    for (const Step& step : formula.steps) {
        places.insert(places.end(), step.operation == Operation::Symbol ? 1 : 0, step.left);
    }
    return ownersOf(places);
}

Members DataSetParts::ownersOf(std::span<const std::size_t> places) const {
    Members owners;
    for (const std::size_t place : places) {
        if (const std::optional<std::size_t>& owner = ownerOf_[place]) {
            owners = joined(std::move(owners), {*owner});
        }
    }
    return owners;
}

std::size_t DataSetParts::parametersOf(std::size_t dataSets) const {
    const auto own = static_cast<std::size_t>(std::ranges::count(layout_.isOwn, true));
    return layout_.isOwn.size() - own + own * dataSets;
}

Confinement DataSetParts::unconfined() const {
    return {problem_.priors, std::vector<Row>(size())};
}

std::vector<Formula> DataSetParts::relationsAmong(const Members& members, const Joint& joint) const {
    std::vector<Formula> relations;
    for (std::size_t i = 0; i < ownersOfRelations_.size(); ++i) {
        if (joined(members, ownersOfRelations_[i]).size() == members.size()) {
            relations.push_back(joint.restricted(problem_.relations[i]));
        }
    }
    return relations;
}

Problem DataSetParts::part(std::size_t set, const std::vector<DecimalRange>& priors) const {
    Joint alone{parts_[set]};
    for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
        alone.places.push_back(layout_.placeOf(j, set));
    }
    alone.problem.priors = layout_.partOf(priors, set);
    alone.problem.relations = relationsAmong({set}, alone);
    for (std::size_t j = 0; j < alone.places.size(); ++j) {
        if (const auto own = problem_.starts.find(problem_.model->parameters[alone.places[j]]);
            own != problem_.starts.end()) {
            alone.problem.starts[alone.problem.model->parameters[j]] = own->second;
        }
    }
    for (const Point& guess : problem_.guesses) {
        alone.problem.guesses.push_back(alone.restricted(guess));
    }
    return std::move(alone.problem);
}

Joint DataSetParts::joint(const Members& members, const Confinement& known, const Point& guess) const {
    DataSetLayout layout{{}, layout_.plain, layout_.isOwn};
    std::vector<Row> rows;
    std::vector<std::uint16_t> dataSetOf;
    for (const std::size_t set : members) {
        rows.insert(rows.end(), rows_[set].begin(), rows_[set].end());
        dataSetOf.resize(rows.size(), static_cast<std::uint16_t>(layout.names.size()));
        layout.names.push_back(layout_.names[set]);
    }
    Joint joint{bare_.subset(rows), std::vector<std::size_t>(parametersOf(members.size())),
                known.allowedIn(members)};
    Problem& problem = joint.problem;
    problem.priors.resize(joint.places.size());
    for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
        for (std::size_t i = 0; i < members.size(); ++i) {
            joint.places[layout.placeOf(j, i)] = layout_.placeOf(j, members[i]);
            problem.priors[layout.placeOf(j, i)] = known.priors[layout_.placeOf(j, members[i])];
        }
    }
    problem.model = Model::forDataSets(std::move(layout));
    problem.dataSetOf = std::make_shared<const std::vector<std::uint16_t>>(std::move(dataSetOf));
    problem.relations = relationsAmong(members, joint);
    problem.guesses.assign(guess.empty() ? 0 : 1, guess.empty() ? guess : joint.restricted(guess));
    problem = jointProblem(problem);
    return joint;
}

} // namespace hullfit::apart
