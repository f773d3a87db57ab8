#include "core/fit/apart_search.h"

#include "core/fit/engine_choice.h"
#include "core/fit/joint_problem.h"
#include "core/fit/obstacles.h"
#include "core/fit/questions.h"
#include "core/formula/algebra.h"
#include "core/formula/exact_image.h"
#include "core/problem/time_shares.h"

#include <set>

namespace hullfit {
namespace {

class ApartSearch final : public SetSearch {
public:
    ApartSearch(Problem problem, FitOptions options, std::vector<Result> parts, bool areExact)
        : problem_(std::move(problem)), options_(std::move(options)), parts_(std::move(parts)),
          layout_(problem_.model->dataSets.value_or(DataSetLayout())), ownerOf_(problem_.model->size()),
          areExact_(areExact) {
        for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
            for (std::size_t set = 0; layout_.isOwn[j] && set < parts_.size(); ++set) {
                ownerOf_[layout_.placeOf(j, set)] = set;
            }
        }
    }

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override {
        std::map<std::vector<std::size_t>, std::vector<std::size_t>> byOwners;
        for (std::size_t i = 0; i < quantities.size(); ++i) {
            std::vector<std::size_t> used;
            for (std::size_t place = 0; place < ownerOf_.size(); ++place) {
                uses(quantities[i], place) ? used.push_back(place) : void();
            }
            byOwners[ownersOf(used)].push_back(i);
        }
        std::vector<Extent> extents(quantities.size());
        std::size_t left = byOwners.size();
        for (const auto& [owners, asked] : byOwners) {
            const RunControl own = control.withShareOfTime(timeShare::ofDataSet(left--));
            const View view = viewOf(owners, own.withShareOfTime(timeShare::kHalf));
            std::vector<Formula> formulas;
            for (const std::size_t i : asked) {
                view.search ? formulas.push_back(view.restricted(quantities[i]))
                            : void(extents[i] = overHull(quantities[i]));
            }
            const std::vector<Extent> found =
                view.search ? view.search->rangesOf(formulas, tolerance, own) : std::vector<Extent>();
            for (std::size_t i = 0; i < found.size(); ++i) {
                extents[asked[i]] = ofWhole(found[i]);
            }
        }
        return extents;
    }

    // The held values end in the joint problem's indicators.
    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const Decimal> held,
                  double tolerance, const RunControl& control) const override {
        const std::span<const Decimal> indicators = held.subspan(problem_.others.size());
        const auto set = static_cast<std::size_t>(std::ranges::find(indicators, Decimal(1)) - indicators.begin());
        const View view = viewOf({set}, control.withShareOfTime(timeShare::kHalf));
        return view.search
                   ? ofWhole(view.search->invert(y, within, held.first(problem_.others.size()), tolerance, control))
                   : Extent{Range::of(within), {}, false};
    }

    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override {
        const View view =
            viewOf(ownersOf({pair.across, pair.up}), control.silenced().withShareOfTime(timeShare::kHalf));
        return view.search ? view.search->tiles({view.find(pair.across), view.find(pair.up)}, control.silenced())
                           : std::vector<Tile>();
    }

private:
    /// The set of some data sets' parameters.
    struct View {
        std::shared_ptr<const SetSearch> search; ///< Null if they are too many, or several with outliers.
        std::vector<std::size_t> places;         ///< Of its parameters, among all.

        std::size_t find(std::size_t place) const {
            return static_cast<std::size_t>(std::ranges::find(places, place) - places.begin());
        }
        Formula restricted(const Formula& formula) const {
            FormulaBuilder builder((std::vector<Symbol>(places.size())));
            std::vector<FormulaBuilder::Node> nodes(formula.symbols.size(), builder.integer(0));
            for (std::size_t j = 0; j < places.size(); ++j) {
                nodes[places[j]] = builder.symbol(j);
            }
            return builder.finish(builder.insert(formula, nodes));
        }
    };

    // Any data set will do for the common parameters.
    std::vector<std::size_t> ownersOf(const std::vector<std::size_t>& places) const {
        std::set<std::size_t> owners;
        for (const std::size_t place : places) {
            if (const std::optional<std::size_t>& owner = ownerOf_[place]) {
                owners.insert(*owner);
            }
        }
        return owners.empty() ? std::vector<std::size_t>{0} : std::vector(owners.begin(), owners.end());
    }

    View viewOf(const std::vector<std::size_t>& owners, const RunControl& control) const {
        View view;
        if (owners.size() == 1) {
            for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
                view.places.push_back(layout_.placeOf(j, owners.front()));
            }
            const Result& part = parts_[owners.front()];
            view.search = part.problem.size() > 0 ? searchOfAnswers(part, control.silenced()) : nullptr;
        } else if (owners.size() <= Model::kMostLinearParameters &&
                   std::ranges::none_of(owners, [this](std::size_t set) { return parts_[set].hasCrudeSet(); })) {
            const Problem joint = jointProblem(ofDataSets(problem_, owners, view.places));
            if (joint.size() > 0 && !findObstacle(joint, options_, solverFor(joint, options_))) {
                view.search = searchingEngineFor(joint, options_)
                                  ->findSet(joint, SetKind::United, nullptr, control.silenced())
                                  .set.search;
            }
        }
        return view;
    }

    Extent overHull(const Formula& formula) const {
        std::vector<Range> ranges;
        std::ranges::transform(problem_.priors, std::back_inserter(ranges),
                               [](const DecimalRange& prior) { return Range::of(prior); });
        return {imageOver(formula, ranges).range, {}, false};
    }

    // What a part reaches is not proved for the whole.
    Extent ofWhole(const Extent& extent) const { return {extent.outer, {}, extent.isTight && areExact_}; }

    Problem problem_;
    FitOptions options_;
    std::vector<Result> parts_;
    DataSetLayout layout_;
    std::vector<std::optional<std::size_t>> ownerOf_; ///< By parameter; nothing for a common one.
    bool areExact_;
};

} // namespace

std::shared_ptr<const SetSearch> makeApartSearch(Problem problem, FitOptions options, std::vector<Result> parts,
                                                 bool areExact) {
    return std::make_shared<const ApartSearch>(std::move(problem), std::move(options), std::move(parts), areExact);
}

} // namespace hullfit
