#include "core/fit/apart/apart_set.h"

#include "core/engines/slicing/search/deciding.h"
#include "core/engines/slicing/sliced_set.h"
#include "core/formula/algebra.h"
#include "core/formula/exact_image.h"

#include <numeric>

namespace hullfit::apart {
namespace {

class ApartSet final : public SetSearch {
public:
    ApartSet(std::shared_ptr<const DataSetParts> parts, Confiner confiner, const DescribedSet& described,
             Members binding)
        : parts_(std::move(parts)), confiner_(std::move(confiner)), known_(described.known),
          binding_(std::move(binding)), guess_(described.found.central.value_or(Point())),
          isGuessSolution_(described.found.set.status == SetStatus::NonEmpty && !guess_.empty()),
          isExact_(described.areFitsShadows) {}

    // Each goes first to just the data sets that it names.
    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override {

        const bool refines = !isExact_ && isGuessSolution_;
        std::map<Members, std::vector<std::size_t>> byOwners;
        for (std::size_t i = 0; i < quantities.size(); ++i) {
            byOwners[parts_->ownersOf(quantities[i])].push_back(i);
        }
        std::vector<Extent> extents(quantities.size());
        const RunControl first = control.with(refines ? Share::Half : Share::All);
        std::size_t left = byOwners.size();
        for (const auto& [owners, asked] : byOwners) {
            std::vector<Formula> formulas;
            std::ranges::transform(asked, std::back_inserter(formulas),
                                   [&](std::size_t i) { return quantities[i]; });
            const std::vector<Extent> found = rangesAmong(
                owners, formulas, isExact_ ? tolerance : std::max(tolerance, confiner_.options().tolerance),
                first.forHardOneOf(left--));
            for (std::size_t i = 0; i < asked.size(); ++i) {
                extents[asked[i]] = {found[i].outer, {}, found[i].isTight && isExact_};
            }
        }
        if (refines) {
            EndFinder(*parts_, known_, guess_)
                .refine(quantities, extents, std::max(tolerance, confiner_.options().tolerance), control);
        }
        return extents;
    }

    // The held values end in the indicators of all data sets.
    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override {
        const std::span<const DecimalRange> others = held.first(parts_->problem().others.size());
        const std::span<const DecimalRange> indicators = held.subspan(others.size());
        const auto set = static_cast<std::size_t>(std::ranges::find(indicators, Decimal(1), &DecimalRange::lo) -
                                                  indicators.begin());
        Members members = withPinned({set < indicators.size() ? set : 0});
        std::optional<EndFinder> finder;
        Extent extent{Range::of(within), {}, false};
        while (parts_->parametersOf(members.size()) <= DataSetParts::kMostInJoint) {
            const Joint joint = parts_->joint(members, known_, guess_);
            std::vector<DecimalRange> own(others.begin(), others.end());
            for (std::size_t i = own.size(); i < joint.problem.others.size(); ++i) {
                const Decimal indicator(i == others.size() ? 1 : 0);
                own.push_back({indicator, indicator});
            }
            const RunControl part = control.with(isExact_ ? Share::All : Share::Half);
            const std::shared_ptr<const SetSearch> search = searchOf(joint, part);
            const Extent found =
                search->invert(y, within, own, isExact_ ? tolerance : confiner_.options().tolerance, part);
            extent.outer = intersect(extent.outer, found.outer);
            if (isExact_ || !isGuessSolution_ || found.ends.size() < 2 || extent.outer.isEmpty()) {
                extent.isTight = extent.outer.isEmpty() || (isExact_ && found.isTight);
                break;
            }
            const std::size_t before = members.size();
            const Members solved = members;
            for (const Point& end : found.ends) {
                EndFinder& checker = finder ? *finder : finder.emplace(*parts_, known_, guess_);
                const std::optional<std::size_t> obstacle = checker.obstacleTo(joint, solved, end, control);
                members = obstacle ? joined(std::move(members), {*obstacle}) : members;
            }
            extent.isTight = members.size() == before && found.isTight;
            if (members.size() == before || control.mustStop()) {
                break;
            }
        }
        return extent;
    }

    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override {
        Members members = withPinned(parts_->ownersOf(std::array{pair.across, pair.up}));
        for (const std::size_t set : binding_) {
            const bool hasRoom = parts_->parametersOf(members.size() + 1) <= Model::kMostSlicedParameters;
            members = hasRoom && !isExact_ ? joined(std::move(members), {set}) : members;
        }
        if (parts_->parametersOf(members.size()) > DataSetParts::kMostInJoint) {
            return {};
        }
        const Joint joint = parts_->joint(members, known_, guess_);
        return searchOf(joint, control.with(Share::Half))
            ->tiles({joint.find(pair.across), joint.find(pair.up)}, control.silenced());
    }

private:
    // Any data set will do for the common parameters.
    Members withPinned(const Members& owners) const {
        const Members members = joined(joined(owners, parts_->tied()), known_.sharers);
        return members.empty() ? Members{binding_.empty() ? parts_->byStrength().front() : binding_.front()}
                               : members;
    }

    std::shared_ptr<const SetSearch> searchOf(const Joint& joint, const RunControl& control) const {
        if (isExact_ && joint.problem.model->isLinear && joint.misses == 0) {
            if (auto search = confiner_.fitOf(joint.problem, 0, Confiner::kCoarse, control).set.search) {
                return search;
            }
        }
        const auto search = joint.search(parts_->kind(), control);
        slicing::decide(*search);
        return std::make_shared<const slicing::SlicedSet>(search->system(), search->paving(),
                                                          confiner_.options().threads);
    }

    std::vector<Extent> rangesAmong(const Members& owners, std::vector<Formula> formulas, double tolerance,
                                    const RunControl& control) const {
        const Members members = withPinned(owners);
        if (parts_->parametersOf(members.size()) > DataSetParts::kMostInJoint || control.isOverdue()) {
            const Hull hull = known_.hull();
            std::vector<Extent> extents;
            std::ranges::transform(formulas, std::back_inserter(extents), [&hull](const Formula& formula) {
                return Extent{imageOver(formula, hull).range, {}, false};
            });
            return extents;
        }
        const Joint joint = parts_->joint(members, known_, guess_);
        std::ranges::transform(formulas, formulas.begin(),
                               [&joint](const Formula& formula) { return joint.restricted(formula); });
        return searchOf(joint, control.with(Share::Half))->rangesOf(formulas, tolerance, control.silenced());
    }

    std::shared_ptr<const DataSetParts> parts_;
    Confiner confiner_;
    Confinement known_;
    Members binding_;
    Point guess_;
    bool isGuessSolution_;
    bool isExact_;
};

class Describer {
public:
    Describer(const Confiner& confiner, DescribedSet& described, const Point& solution)
        : confiner_(&confiner), described_(&described), known_(&described.known), solution_(&solution),
          inner_(known_->priors.size()) {}

    /// Whether all came out tight.
    bool refine(std::span<const std::size_t> places, const RunControl& control) {
        if (!finder_) {
            finder_.emplace(confiner_->parts(), *known_, *solution_);
        }
        std::vector<Formula> formulas;
        std::vector<Extent> extents;
        for (const std::size_t place : places) {
            FormulaBuilder builder(std::vector<Symbol>(place + 1));
            formulas.push_back(builder.finish(builder.symbol(place)));
            extents.push_back({Range::of(known_->priors[place])});
        }
        finder_->refine(formulas, extents, confiner_->options().tolerance, control);
        for (std::size_t i = 0; i < places.size(); ++i) {
            inner_[places[i]] = extents[i].inner;
            known_->narrow(places[i], extents[i].outer);
        }
        return std::ranges::all_of(extents, &Extent::isTight);
    }

    // One parameter at a time, since its ends are alike in all data sets.
    bool refineOwn(const RunControl& control) {
        const DataSetParts& parts = confiner_->parts();
        const std::size_t asked = known_->priors.size() - parts.problem().hiddenParameters;
        std::vector<std::vector<std::size_t>> byParameter;
        for (std::size_t j = 0; j < parts.layout().isOwn.size(); ++j) {
            if (parts.layout().isOwn[j] && parts.layout().placeOf(j, 0) < asked) {
                std::vector<std::size_t>& places = byParameter.emplace_back(parts.size());
                std::iota(places.begin(), places.end(), parts.layout().placeOf(j, 0));
            }
        }
        bool isTight = true;
        for (std::size_t j = 0; j < byParameter.size(); ++j) {
            const auto left = static_cast<double>(byParameter.size() - j);
            control.report(
                {.stage = Stage::Sets, .fraction = 1 - 0.5 * left / static_cast<double>(byParameter.size())});
            isTight &= refine(byParameter[j], control.forOneOf(byParameter.size() - j));
        }
        for (std::size_t place = 0; place < inner_.size(); ++place) {
            const bool isFixed = known_->priors[place].isPoint() || place >= asked;
            inner_[place] = isFixed ? Range::of(known_->priors[place]) : inner_[place];
        }
        if (std::ranges::none_of(inner_, &Range::isEmpty)) {
            described_->found.set.inner = inner_;
        }
        return isTight;
    }

    Members binding() const { return finder_ ? finder_->everBinding() : Members(); }

private:
    const Confiner* confiner_;
    DescribedSet* described_;
    Confinement* known_;
    const Point* solution_;
    Hull inner_;
    std::optional<EndFinder> finder_;
};

} // namespace

DescribedSet describe(std::shared_ptr<const DataSetParts> parts, const Confiner& confiner, Confinement known,
                      const Decision& decision, const RunControl& control) {
    DescribedSet described{.known = std::move(known)};
    Describer describer(confiner, described, decision.point);
    const std::vector<std::size_t>& common = parts->common();
    const bool hasSolution = decision.status == SetStatus::NonEmpty;
    // With one common parameter, every value in its range serves all data sets, unless one comes in pieces.
    const bool mayBeExact = common.size() <= 1 && parts->tied().empty() && described.known.spare == 0;
    std::vector<std::size_t> asked = common;
    std::erase_if(asked, [&](std::size_t place) {
        return !mayBeExact && place + parts->problem().hiddenParameters >= described.known.priors.size();
    });
    const bool mayRefine = hasSolution && !decision.point.empty() && areBounded(described.known, common);
    const bool isCommonTight = mayRefine && !(mayBeExact && parts->problem().model->isLinear) &&
                               describer.refine(asked, control.with(Share::Half));
    for (int round = isCommonTight || common.empty() ? 1 : 0; round < 2; ++round) {
        const bool isLast = round == 1 && (mayBeExact || !mayRefine);
        std::optional<std::vector<PartFit>> fits =
            confiner.narrowByEach(described.known, mayBeExact || !mayRefine ? 0 : Confiner::kCoarse,
                                  control.with(isLast ? Share::Most : Share::Half));
        if (!fits) {
            return {};
        }
        described.fits = std::move(*fits);
    }
    FoundSet& found = described.found;
    described.areFitsShadows =
        hasSolution && mayBeExact && std::ranges::all_of(described.fits, [](const PartFit& fit) {
            return fit.set.isConverged() && fit.set.pieces.size() < 2;
        });
    bool isTight = described.areFitsShadows;
    if (!isTight && hasSolution && !decision.point.empty() && areBounded(described.known, common)) {
        isTight = isCommonTight || describer.refine(asked, control.with(Share::Half));
        isTight &= describer.refineOwn(control);
    }
    found.set.status = decision.status;
    found.set.stop = control.stopUnless(isTight);
    found.set.hull = described.known.hull();
    found.central = decision.point.empty() ? std::nullopt : std::optional(decision.point);
    found.set.search = std::make_shared<const ApartSet>(std::move(parts), confiner, described, describer.binding());
    return described;
}

} // namespace hullfit::apart
