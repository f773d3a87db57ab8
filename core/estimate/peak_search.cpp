#include "core/estimate/peak_search.h"

#include "core/estimate/peak_fitter.h"

#include <numbers>
#include <numeric>

namespace hullfit::estimate {
namespace {

constexpr auto kHeightPart = static_cast<std::size_t>(PeakPart::Height);
constexpr auto kPositionPart = static_cast<std::size_t>(PeakPart::Position);

// The σ and γ of the Voigt peak that a pseudo-Voigt one stands for, by Thompson, Cox and Hastings's rule turned
// round.
std::pair<double, double> voigtWidthsOf(const TrialPeak& peak) {
    const double mix = std::clamp(peak.mix, 0.02, 0.98);
    const double gamma = peak.width * mix * (0.72928 + mix * (0.19289 + mix * 0.07783));
    const double halfOfGaussian = std::sqrt(std::pow(peak.width - 0.5346 * gamma, 2) - 0.2166 * gamma * gamma);
    return {halfOfGaussian / std::sqrt(2 * std::numbers::ln2), gamma};
}

std::vector<std::size_t> placesByRising(const std::vector<double>& values) {
    std::vector<std::size_t> places(values.size());
    std::iota(places.begin(), places.end(), std::size_t{0});
    std::ranges::stable_sort(places, {}, [&values](std::size_t place) { return values[place]; });
    return places;
}

class PeakSearch {
public:
    PeakSearch(const Problem& problem, const Spectrum& spectrum, const RunControl& control)
        : problem_(&problem), form_(problem.model->peaks.value_or(PeakForm())), spectrum_(&spectrum),
          fitter_(spectrum, form_), control_(&control) {
        findRanges();
    }

    std::vector<Point> run() {
        search(fitter_.descend({}, 0), {});
        if (TrialPeaks given = fitter_.descend({}, 0); !problem_->starts.empty()) {
            std::vector<bool> isPlaced(ofSlots_.size());
            for (std::size_t slot = 0; slot < ofSlots_.size(); ++slot) {
                isPlaced[slot] = placeGiven(slot, given);
            }
            search(fitter_.descend(given, kManySteps), isPlaced);
        }
        searchWithOneSign();
        std::ranges::stable_sort(minima_, {}, &TrialPeaks::squares);
        return distinctMinima();
    }

private:
    static constexpr int kFewSteps = 12;
    static constexpr int kManySteps = 100;

    double freedom() const {
        return std::max(static_cast<double>(spectrum_->size()) - static_cast<double>(problem_->priors.size()), 1.0);
    }

    Interval priorOf(std::size_t slot, PeakPart part) const {
        const Model& model = *problem_->model;
        const std::optional<std::size_t> place = model.findKnown(form_.nameOf(static_cast<int>(slot), part));
        if (place && *place >= model.size()) {
            return Interval::point(model.constants[*place - model.size()].middle().approximate());
        }
        return place
                   ? Interval{problem_->priors[*place].lo.approximate(), problem_->priors[*place].hi.approximate()}
                   : Interval::whole();
    }

    // A peak has a number from the outset only if that says where it lies. The others get theirs at the end.
    void findRanges() {
        const auto narrowed = [](Interval prior, Interval sensible) {
            return Interval{std::clamp(sensible.lo, prior.lo, prior.hi),
                            std::clamp(sensible.hi, prior.lo, prior.hi)};
        };
        const double span = spectrum_->span();
        const Interval widths{1e-8 * span, 2 * span};
        const bool isVoigt = form_.shape == PeakShape::Voigt;
        for (std::size_t slot = 0; std::cmp_less(slot, form_.count); ++slot) {
            ofSlots_.push_back({priorOf(slot, PeakPart::Height), priorOf(slot, PeakPart::Position),
                                isVoigt ? widths : narrowed(priorOf(slot, PeakPart::Width), widths),
                                isVoigt ? Interval{0, 1} : narrowed(priorOf(slot, PeakPart::Mix), {0, 1})});
            Interval& width = ofSlots_.back()[static_cast<std::size_t>(PeakPart::Width)];
            width = width.lo > 0 ? width : widths;
        }
        for (std::size_t slot = 1; slot < ofSlots_.size(); ++slot) {
            Interval& later = ofSlots_[slot][kPositionPart];
            const double lowest = ofSlots_[slot - 1][kPositionPart].lo;
            later.lo = later.contains(lowest) ? lowest : later.lo;
            Interval& earlier = ofSlots_[ofSlots_.size() - 1 - slot][kPositionPart];
            const double highest = ofSlots_[ofSlots_.size() - slot][kPositionPart].hi;
            earlier.hi = earlier.contains(highest) ? highest : earlier.hi;
        }
        ofAny_.fill(Interval::empty());
        for (PeakRanges& own : ofSlots_) {
            own[kPositionPart] =
                narrowed(own[kPositionPart], {spectrum_->x.front() - span / 2, spectrum_->x.back() + span / 2});
            std::ranges::transform(own, ofAny_, ofAny_.begin(),
                                   [](Interval one, Interval other) { return hull(one, other); });
        }
    }

    const PeakRanges& rangesOf(std::size_t slot) const {
        return ofSlots_[slot][kPositionPart] == ofAny_[kPositionPart] ? ofAny_ : ofSlots_[slot];
    }

    bool placeGiven(std::size_t slot, TrialPeaks& fit) const {
        const auto givenFor = [&](PeakPart part) {
            const auto start = problem_->starts.find(form_.nameOf(static_cast<int>(slot), part));
            return start != problem_->starts.end() ? std::optional(start->second) : std::nullopt;
        };
        const std::optional<double> position = givenFor(PeakPart::Position);
        if (!position) {
            return false;
        }
        PeakRanges pinned = rangesOf(slot);
        pinned[kPositionPart] = Interval::point(*position);
        if (const double width = givenFor(PeakPart::Width).value_or(0); width > 0) {
            pinned[static_cast<std::size_t>(PeakPart::Width)] = Interval::point(width);
        }
        // As narrow as will do: a wide one would take in its neighbours, which are yet to come.
        TrialPeak peak = std::ranges::min(fitter_.candidates(fit, pinned, 2), {}, &TrialPeak::width);
        peak.allowed = &rangesOf(slot);
        fit.peaks.push_back(peak);
        fit = fitter_.descend(std::move(fit), 0);
        return true;
    }

    // With one more peak: in a new place, or by splitting one that fits badly. The best comes first.
    std::vector<TrialPeaks> grown(const TrialPeaks& fit, const PeakRanges& allowed) const {
        const bool isHurried = control_->mustStop();
        std::vector<TrialPeaks> trials;
        for (const TrialPeak& peak : fitter_.candidates(fit, allowed, isHurried ? 1 : 4)) {
            trials.emplace_back(fit).peaks.push_back(peak);
        }
        const std::vector<std::size_t> order = placesByRising(fitter_.misfits(fit));
        for (const std::size_t place :
             std::span(order).last(std::min<std::size_t>(order.size(), isHurried ? 0 : 2))) {
            std::vector<TrialPeak>& peaks = trials.emplace_back(fit).peaks;
            const double apart = 0.6 * peaks[place].width;
            peaks[place].width *= 0.75;
            peaks[place].height *= 0.67;
            peaks.push_back(peaks[place]);
            peaks[place].position -= apart;
            peaks.back().position += apart;
            peaks.back().allowed = &allowed;
        }
        for (TrialPeaks& trial : trials) {
            trial = fitter_.descend(std::move(trial), isHurried ? 2 : kFewSteps);
        }
        std::ranges::stable_sort(trials, {}, &TrialPeaks::squares);
        trials.front() = isHurried ? trials.front() : fitter_.descend(trials.front(), 3 * kFewSteps);
        return trials;
    }

    TrialPeaks without(TrialPeaks fit, std::size_t place) const {
        fit.peaks.erase(fit.peaks.begin() + static_cast<std::ptrdiff_t>(place));
        return fitter_.descend(std::move(fit), kFewSteps);
    }

    // The least important of those that have no number yet goes.
    TrialPeaks pruned(const TrialPeaks& fit) const {
        constexpr int kMostTried = 4;
        std::optional<TrialPeaks> best;
        int tried = 0;
        for (const std::size_t place : placesByRising(fitter_.importances(fit))) {
            if (fit.peaks[place].allowed == &ofAny_ && tried++ < kMostTried) {
                const TrialPeaks trial = without(fit, place);
                best = std::ranges::min(trial, best.value_or(trial), {}, &TrialPeaks::squares);
            }
        }
        return best.value_or(fit);
    }

    // Keeps a trial among the minima, and says whether it has taken the place of `best`.
    bool offer(const TrialPeaks& trial, TrialPeaks& best) {
        if (trial.squares > best.squares * (1.5 + 100 / freedom())) {
            return false;
        }
        const TrialPeaks settled = fitter_.descend(trial, kManySteps);
        minima_.push_back(numbered(settled));
        const bool isBetter = settled.squares < best.squares * (1 - 1e-5);
        best = isBetter ? settled : best;
        return isBetter;
    }

    bool moveWeakPeak(TrialPeaks& best) {
        // Few rows leave the time to try each.
        const std::size_t mostMoved = std::max<std::size_t>(4, 4000 / spectrum_->size());
        const std::vector<std::size_t> order = placesByRising(fitter_.importances(best));
        for (const std::size_t place : std::span(order).first(std::min(order.size(), mostMoved))) {
            const std::vector<TrialPeaks> trials = grown(without(best, place), *best.peaks[place].allowed);
            const bool isBetter = offer(trials.front(), best);
            // Where else the weakest could be are the other solutions.
            for (std::size_t i = 1; i < trials.size() && place == order.front() && !isBetter; ++i) {
                if (offer(trials[i], best)) {
                    return true;
                }
            }
            if (isBetter || control_->mustStop()) {
                return isBetter;
            }
        }
        return false;
    }

    // One peak may stand for several, or for a part of the background, until there are peaks to spare.
    bool overshoot(TrialPeaks& best) {
        constexpr int kMostSpare = 3;
        TrialPeaks more = best;
        for (int spare = 1; spare <= kMostSpare && !control_->mustStop(); ++spare) {
            TrialPeaks fewer = more = grown(more, ofAny_).front();
            while (fewer.peaks.size() > best.peaks.size()) {
                fewer = pruned(fewer);
            }
            if (offer(fewer, best)) {
                return true;
            }
        }
        return false;
    }

    void search(TrialPeaks fit, std::vector<bool> isPlaced) {
        const int mostRounds = 4 + 2 * form_.count;
        isPlaced.resize(ofSlots_.size());
        for (std::size_t slot = 0; slot < ofSlots_.size(); ++slot) {
            if (!isPlaced[slot]) {
                fit = grown(fit, rangesOf(slot)).front();
            }
        }
        TrialPeaks best = fitter_.descend(std::move(fit), kManySteps);
        minima_.push_back(numbered(best));
        for (int round = 0; round < mostRounds && !control_->mustStop(); ++round) {
            if (!moveWeakPeak(best) && !overshoot(best)) {
                break;
            }
        }
    }

    // Dips that cut into one wide peak can mimic several peaks, and no single move leads away from that.
    void searchWithOneSign() {
        const TrialPeaks best = std::ranges::min(minima_, {}, &TrialPeaks::squares);
        const auto dips = std::ranges::count_if(best.peaks, [](const TrialPeak& peak) { return peak.height < 0; });
        const auto isFree = [](const PeakRanges& own) { return own[kHeightPart] == Interval::whole(); };
        if (dips == 0 || dips == form_.count || !std::ranges::all_of(ofSlots_, isFree) || control_->mustStop()) {
            return;
        }
        ofAny_[kHeightPart] = 2 * dips > form_.count ? Interval{-kInfinity, 0} : Interval{0, kInfinity};
        for (PeakRanges& own : ofSlots_) {
            own[kHeightPart] = ofAny_[kHeightPart];
        }
        search(fitter_.descend({}, 0), {});
    }

    // Each peak in its slot, and held to what is known of that one.
    TrialPeaks numbered(TrialPeaks fit) const {
        std::vector<TrialPeak> sorted = fit.peaks;
        std::ranges::stable_sort(sorted, {}, &TrialPeak::position);
        const bool mayRise = std::ranges::equal(sorted, ofSlots_, [](const TrialPeak& peak, const PeakRanges& own) {
            return own[kPositionPart].contains(peak.position);
        });
        for (std::size_t slot = 0; slot < ofSlots_.size(); ++slot) {
            const auto next =
                mayRise ? sorted.begin() : std::ranges::find(sorted, &rangesOf(slot), &TrialPeak::allowed);
            fit.peaks[slot] = *next;
            fit.peaks[slot].allowed = &ofSlots_[slot];
            sorted.erase(next);
        }
        return std::ranges::count(ofSlots_, ofAny_) == form_.count ? fit
                                                                   : fitter_.descend(std::move(fit), kManySteps);
    }

    // The background is left to the caller's projection.
    Point pointOf(const TrialPeaks& fit) const {
        Point point(problem_->priors.size());
        for (std::size_t slot = 0; slot < fit.peaks.size(); ++slot) {
            TrialPeak peak = fit.peaks[slot];
            if (form_.shape == PeakShape::Voigt) {
                std::tie(peak.width, peak.mix) = voigtWidthsOf(peak);
            }
            for (const PeakPart part : form_.fittedParts()) {
                if (const auto place = problem_->model->findParameter(form_.nameOf(static_cast<int>(slot), part))) {
                    const Interval prior = priorOf(slot, part);
                    point[*place] = std::clamp(peak.part(static_cast<std::size_t>(part)), prior.lo, prior.hi);
                }
            }
        }
        return point;
    }

    std::vector<Point> distinctMinima() const {
        constexpr std::size_t kMost = 8;
        // These squares are not quite the loss that will count.
        const double mostSquares =
            minima_.front().squares * (1 + 60 / freedom() + 300 / (freedom() * freedom())) + 20;
        const auto isSame = [](const TrialPeak& one, const TrialPeak& other) {
            return std::abs(one.position - other.position) + std::abs(one.width - other.width) < 0.05 * one.width;
        };
        std::vector<const TrialPeaks*> kept;
        std::vector<Point> points;
        for (const TrialPeaks& fit : minima_) {
            const auto isKnown = [&](const TrialPeaks* other) {
                return std::ranges::equal(fit.peaks, other->peaks, isSame);
            };
            if (fit.squares <= mostSquares && kept.size() < kMost && std::ranges::none_of(kept, isKnown)) {
                kept.push_back(&fit);
                points.push_back(pointOf(fit));
            }
        }
        return points;
    }

    const Problem* problem_;
    PeakForm form_;
    const Spectrum* spectrum_;
    PeakFitter fitter_;
    const RunControl* control_;
    std::vector<PeakRanges> ofSlots_; ///< For the peaks by their numbers.
    PeakRanges ofAny_;
    std::vector<TrialPeaks> minima_;
};

} // namespace

std::vector<Point> searchPeaks(const Problem& problem, const RunControl& control) {
    const Spectrum spectrum = Spectrum::of(problem);
    return spectrum.size() > 1 && std::isnormal(spectrum.span() * 1e-9)
               ? PeakSearch(problem, spectrum, control).run()
               : std::vector<Point>();
}

} // namespace hullfit::estimate
