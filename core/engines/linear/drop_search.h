// Finds every way to make the rows of one orthant consistent by dropping few of them.
#pragma once

#include "core/engines/linear/lenient_polytope.h"

namespace hullfit::linear {

/// The best point so far, which all orthants share.
struct Incumbent {
    std::optional<ExactPoint> point;
    std::vector<Row> missed; ///< It is proved to meet all other rows.
    Row count = 0;           ///< Of those; all rows if there is no point.
};

/// A polytope that is not proved empty once these rows are dropped.
struct Leaf {
    std::set<Row> dropped;
    std::set<Row> kept; ///< Points that miss one of these are in other leaves.
    Feasibility location;
};

class DropSearch {
public:
    DropSearch(const DesignPointer& design, Signs signs, Incumbent& incumbent);

    /// Improves the incumbent greedily.
    void guess(const RunControl& control);
    /// Confines all further searches to points that miss at most `most` rows. With many rows, that alone shows
    /// which are gross outliers.
    void narrow(Row most, const RunControl& control);
    /// Every point that misses at most `most` rows (by default, as many as the incumbent) has a leaf whose kept
    /// rows it meets, and whose dropped rows it misses. Nothing if cut short.
    std::optional<std::vector<Leaf>> findLeaves(std::optional<Row> most, const RunControl& control);
    /// False only if every point that misses at most `most` rows is proved to miss this one.
    bool mayMeet(Row row, Row most, const RunControl& control);

    /// With only those rows dropped that every point is known to miss.
    const Polytope& root() const { return polytope_; }
    const Box& box() const { return box_; }
    bool isRuledOut() const { return isRuledOut_; }

private:
    struct Walk {
        std::optional<Row> most;
        const RunControl& control;
        bool stopsAtFirst = false;
        std::set<Row> kept;
        std::vector<Leaf> leaves;
        bool isCutShort = false;
    };

    Feasibility locate(const RunControl& control, const std::set<Row>& kept = {});
    bool dropRowsOffCentre();
    void offerAnyPoint(const RunControl& control);
    std::vector<Row> missedAt(const ExactPoint& point) const;
    bool hasTooManyConflicts(const Walk& walk, std::vector<Row> conflict, std::size_t spare);
    Row worstOf(const std::vector<Row>& rows) const;
    void visit(Walk& walk);

    Polytope polytope_;
    Incumbent* incumbent_;
    Box box_;
    bool isRuledOut_ = false;
};

} // namespace hullfit::linear
