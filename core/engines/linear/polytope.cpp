#include "core/engines/linear/polytope.h"

namespace hullfit::linear {
namespace {

// A coordinate that raises the objective and that nothing limits. Confounded parameters end here at once.
std::optional<Vector> freeAxisOf(const Halfspaces& halfspaces, const Vector& objective) {
    for (std::size_t k = 0; k < objective.size(); ++k) {
        if (objective[k] != 0 &&
            std::ranges::all_of(halfspaces, [k](const auto& each) { return each->normal[k] == 0; })) {
            Vector direction(objective.size());
            direction[k] = std::copysign(1.0, objective[k]);
            return direction;
        }
    }
    return std::nullopt;
}

} // namespace

Polytope::Polytope(DesignPointer design, Signs signs, const std::vector<Key>& likely)
    : design_(std::move(design)), signs_(std::move(signs)), limits_(design_->limitsFor(signs_)),
      centre_(design_->size()) {
    const std::vector<Row>& sample = design_->table().sample;
    for (std::size_t i = 0; i < std::min(sample.size(), 3 * design_->size() / 2 + 1); ++i) {
        seeds_.insert(seeds_.end(), {keyOf(sample[i], false), keyOf(sample[i], true)});
    }
    take(seeds_);
    take(likely);
}

HalfspacePointer Polytope::halfspace(Key key) {
    const auto [entry, isNew] = known_.try_emplace(key);
    if (isNew) {
        entry->second = design_->halfspace(key, signs_);
    }
    return entry->second;
}

bool Polytope::isExempt(Key key) const {
    return working_.contains(key) || dropped_.contains(rowOf(key));
}

bool Polytope::take(const std::vector<Key>& keys) {
    const std::size_t before = working_.size();
    for (const Key key : keys) {
        if (HalfspacePointer found = isExempt(key) ? nullptr : halfspace(key)) {
            working_[key] = std::move(found);
        }
    }
    return working_.size() > before;
}

std::vector<Key> Polytope::tightestKeys(const Vector& point) const {
    std::vector<std::pair<double, Key>> slacks;
    for (const auto& [key, each] : working_) {
        const double slack = each->slackAt(point) / (each->unit * design_->widthOf(rowOf(key)));
        slacks.emplace_back(std::isnan(slack) ? -kInfinity : slack, key);
    }
    std::ranges::sort(slacks);
    std::vector<Key> keys;
    for (std::size_t i = 0; i < std::min(slacks.size(), 3 * design_->size() + 8); ++i) {
        keys.push_back(slacks[i].second);
    }
    return keys;
}

void Polytope::drop(Row row) {
    dropped_.insert(row);
    working_.erase(keyOf(row, false));
    working_.erase(keyOf(row, true));
    boundingBox_.reset();
}

void Polytope::forgetSlackRows() {
    constexpr std::size_t kMostKnown = 20'000;
    if (working_.size() > 8 * design_->size() + 24) {
        std::vector<Key> kept = tightestKeys(centre_);
        for (const Multiplier& member : hint_.basis) {
            if (working_.contains(member.halfspace->key)) {
                kept.push_back(member.halfspace->key);
            }
        }
        working_.clear();
        take(kept);
    }
    if (known_.size() > kMostKnown) {
        known_.clear();
    }
    take(seeds_);
}

Program Polytope::programWith(const Halfspaces& cuts, const RunControl& control) const {
    Program program{limits_, centre_, isPrepared_ && boundingBox_ ? &*boundingBox_ : nullptr,
                    [this, &control] { return design_->mustStop(control); }};
    program.halfspaces.insert(program.halfspaces.end(), cuts.begin(), cuts.end());
    for (const auto& entry : working_) {
        program.halfspaces.push_back(entry.second);
    }
    return program;
}

const BoundingBox& Polytope::boundingBox(const RunControl& control) {
    if (!boundingBox_) {
        const Program program = programWith({}, control);
        boundingBox_ = boundingBoxOf(program.halfspaces, centre_, program.mustStop);
    }
    return *boundingBox_;
}

void Polytope::centreOn(const Vector& centre, std::shared_ptr<const Screen> screen) {
    centre_ = centre;
    screen_ = screen ? std::move(screen) : screen_;
}

void Polytope::prepare(const RunControl& control) {
    if (!screen_ && !control.isCancelled()) {
        screen_ = Screen::around(*design_, centre_);
    }
    const auto isDoubtful = [](const auto& entry) { return !entry.second->slopeError.empty(); };
    if (design_->size() > kMostForExactBases || std::ranges::any_of(working_, isDoubtful)) {
        boundingBox_.reset();
        boundingBox(control);
    }
    isPrepared_ = true;
}

// A bounding box from both sides of the proof's own rows adds no row to the proof, which the search for outliers
// needs.
void Polytope::settleSlopeErrors(Answer& answer, const Objective& objective, const Halfspaces& cuts,
                                 const RunControl& control) {
    for (const bool usesAll : {false, true}) {
        if (answer.unsettled.empty()) {
            return;
        }
        std::vector<Row> rows = answer.optimum.rows;
        for (auto entry = working_.begin(); usesAll && entry != working_.end(); ++entry) {
            mergeRows(rows, {rowOf(entry->first)});
        }
        Halfspaces walls = limits_;
        walls.insert(walls.end(), cuts.begin(), cuts.end());
        for (const Row row : rows) {
            walls.insert(walls.end(), {halfspace(keyOf(row, false)), halfspace(keyOf(row, true))});
        }
        std::erase(walls, nullptr);
        const BoundingBox own = boundingBoxOf(walls, centre_, [&] { return design_->mustStop(control); });
        settle(answer, objective, own);
        if (answer.unsettled.empty()) {
            mergeRows(answer.optimum.rows, own.rows);
        }
    }
}

// Rows that rounding leaves in doubt are taken only once, since a million of them may tie.
bool Polytope::takeSuspects(const Vector& point, bool isDirection, bool& hasTakenDoubtful) {
    const Suspects suspects =
        findSuspects(*design_, Probe(*design_, point, isDirection),
                     {screen_.get(), 0, Gauge::Width, [this](Key key) { return isExempt(key); }});
    if (suspects.keys.empty() || (!suspects.isAnyBroken && std::exchange(hasTakenDoubtful, true))) {
        return false;
    }
    return take(suspects.keys);
}

Optimum Polytope::maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) {
    const Objective aim(objective);
    forgetSlackRows();
    bool hasTakenDoubtful = false;
    for (bool isRepeat = false; !design_->mustStop(control); isRepeat = true) {
        const Program program = programWith(cuts, control);
        if (const std::optional<Vector> axis =
                isPrepared_ && cuts.empty() ? freeAxisOf(program.halfspaces, aim.normal) : std::nullopt) {
            if (takeSuspects(*axis, true, hasTakenDoubtful)) {
                continue;
            }
            return {Rational::infinity(), centre_, true, {}};
        }
        hint_ = askGlpk({program.halfspaces, aim.normal, centre_, &hint_, isRepeat});
        if (hint_.isOptimal && takeSuspects(hint_.point, false, hasTakenDoubtful)) {
            continue;
        }
        Answer answer = program.certify(aim, hint_);
        if (!answer.direction.empty() && takeSuspects(answer.direction, true, hasTakenDoubtful)) {
            continue;
        }
        const std::optional<Vector>& point = answer.optimum.point;
        const auto isHinted = [&] {
            return hint_.isOptimal &&
                   distanceBetween(*point, hint_.point) <= 1e-11 * distanceBetween(*point, centre_);
        };
        if (point && !isHinted() && takeSuspects(*point, false, hasTakenDoubtful)) {
            continue;
        }
        settleSlopeErrors(answer, aim, cuts, control);
        if (answer.isContradiction && !answer.optimum.isEmpty()) {
            answer.optimum.bound = crudeRangeOf(objective, control).hi;
            mergeRows(answer.optimum.rows, boundingBox(control).rows);
        }
        return std::move(answer.optimum);
    }
    return {};
}

Range Polytope::crudeRangeOf(const Affine& function, const RunControl& control) {
    const Halfspaces halfspaces = programWith({}, control).halfspaces;
    const auto highest = [&](const Affine& signedFunction) {
        const Objective aim(signedFunction);
        const Hint hint = askGlpk({halfspaces, aim.normal, centre_, nullptr, false, true});
        const Vector& radii = boundingBox(control).radii;
        if (boundingBox_) {
            addRowsOf(hint.basis, boundingBox_->rows);
        }
        return aim.valueFor(Certificate(hint.basis, aim.normal).boundWithin(radii));
    };
    return {-highest(-function), highest(function)};
}

} // namespace hullfit::linear
