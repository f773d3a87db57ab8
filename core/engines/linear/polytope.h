// The solutions in one orthant. Only the rows that matter enter its linear programs: a bound from some rows holds
// for all, and a scan of the table finds those that would tighten it.
#pragma once

#include "core/engines/linear/program.h"
#include "core/engines/linear/scan.h"
#include "core/problem/result.h"

#include <set>
#include <unordered_map>

namespace hullfit::linear {

struct Feasibility {
    SetStatus status = SetStatus::Undecided;
    std::optional<ExactPoint> point; ///< Verified if the status is NonEmpty.
    std::vector<Row> conflict;       ///< If Empty, rows that no point meets together.
    double margin = -kInfinity;      ///< By which the point meets the rows, roughly; at most 1.
};

class Polytope final : public Part {
public:
    Polytope(DesignPointer design, Signs signs, const std::vector<Key>& likely = {});

    std::unique_ptr<Part> clone() const override { return std::make_unique<Polytope>(*this); }
    Optimum maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) override;
    /// Proves the polytope empty, or finds a point well inside.
    /// Conflicts then tend to consist of `firm` rows where they can.
    Feasibility locate(const RunControl& control, const std::set<Row>& firm = {});
    /// The point of the greatest margin in the gauge of inflation, with the weights taken at `reference`. Nothing
    /// is proved.
    Feasibility balance(const Vector& reference, const RunControl& control);
    /// Speeds up many questions. No more rows may be dropped afterwards.
    void prepare(const RunControl& control);
    /// Speeds up scans for points near `centre`. A null screen leaves the present one.
    void centreOn(const Vector& centre, std::shared_ptr<const Screen> screen);
    /// Proved, but perhaps far from tight. It needs no solution to exist.
    Range crudeRangeOf(const Affine& function, const RunControl& control);
    bool hasBoundingBox(const RunControl& control) { return boundingBox(control).isBounded(); }

    void drop(Row row);
    void restore(Row row) { dropped_.erase(row); }
    const std::set<Row>& dropped() const { return dropped_; }
    /// Confines the polytope for good.
    void confine(const Halfspaces& limits) { limits_.insert(limits_.end(), limits.begin(), limits.end()); }

    const Design& design() const { return *design_; }
    const Signs& signs() const { return signs_; }
    /// The working conditions that have the least slack at the point.
    std::vector<Key> tightestKeys(const Vector& point) const;
    HalfspacePointer halfspace(Key key);

private:
    class MarginProgram;

    bool isExempt(Key key) const;
    /// Returns whether any was new.
    bool take(const std::vector<Key>& keys);
    void forgetSlackRows();
    bool takeSuspects(const Vector& point, bool isDirection, bool& hasTakenDoubtful);
    Program programWith(const Halfspaces& cuts, const RunControl& control) const;
    const BoundingBox& boundingBox(const RunControl& control);
    void settleSlopeErrors(Answer& answer, const Objective& objective, const Halfspaces& cuts,
                           const RunControl& control);
    Feasibility refute(Answer contradiction, const RunControl& control);
    bool takeRowsWithinMargin(Vector point, const MarginProgram& lifted, std::shared_ptr<const Screen>& screen);
    Feasibility findMargin(MarginProgram lifted, const RunControl& control);
    std::optional<Feasibility> judge(const ExactPoint& point, double margin, const RunControl& control);

    DesignPointer design_;
    Signs signs_;
    Halfspaces limits_;
    std::map<Key, HalfspacePointer> working_;
    std::vector<Key> seeds_; ///< They keep the programs bounded, and are never forgotten.
    std::unordered_map<Key, HalfspacePointer> known_;
    std::set<Row> dropped_;
    Vector centre_;
    Hint hint_;
    std::optional<BoundingBox> boundingBox_;
    bool isPrepared_ = false;
    std::shared_ptr<const Screen> screen_;
};

} // namespace hullfit::linear
