#include "core/fit/apart/apart_engine.h"

#include "core/fit/apart/apart_inflation.h"
#include "core/fit/apart/apart_outliers.h"
#include "core/fit/apart/apart_set.h"

namespace hullfit {
namespace apart {
namespace {

class ApartEngine final : public Engine {
public:
    ApartEngine(FitOptions options, PartEngines engines)
        : options_(std::move(options)), engines_(std::move(engines)) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control) const override {
        const auto parts = std::make_shared<const DataSetParts>(problem, kind);
        const Confiner confiner(*parts, engines_, options_);
        Confinement known = parts->unconfined();
        for (std::size_t place = 0; within != nullptr && place < within->hull.size(); ++place) {
            if (!known.narrow(place, within->hull[place])) {
                return {};
            }
        }
        const Decision decision = decide(confiner, known, {}, {}, control.with(Share::Half));
        return decision.status == SetStatus::Empty
                   ? FoundSet()
                   : describe(parts, confiner, std::move(known), decision, control).found;
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        const DataSetParts parts(problem, SetKind::United);
        Confinement known = parts.unconfined();
        return decide(Confiner(parts, engines_, options_), known, {}, {}, control).status;
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        const auto parts = std::make_shared<const DataSetParts>(problem, SetKind::United);
        return apart::findOutliers(parts, Confiner(*parts, engines_, options_), united, control);
    }

    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united,
                                           const RunControl& control) const override {
        return apart::findInflation(problem, united, engines_, options_, control);
    }

private:
    FitOptions options_;
    PartEngines engines_;
};

} // namespace
} // namespace apart

std::unique_ptr<Engine> makeApartEngine(const FitOptions& options, apart::PartEngines engines) {
    return std::make_unique<apart::ApartEngine>(options, std::move(engines));
}

} // namespace hullfit
