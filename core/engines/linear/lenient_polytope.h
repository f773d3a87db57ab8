// The points that meet all of a polytope's rows but a few, whichever those are.
#pragma once

#include "core/engines/linear/polytope.h"

namespace hullfit::linear {

/// A bound follows from a few rows, so a point beyond it misses one of them. If it follows from more disjoint sets
/// of rows than may be missed, it holds for the whole part.
class LenientPolytope final : public Part {
public:
    /// Up to `spare` rows may be missed beside those that are dropped, but none of `kept`.
    LenientPolytope(Polytope polytope, std::set<Row> kept, Row spare)
        : polytope_(std::move(polytope)), kept_(std::move(kept)), spare_(spare) {}

    std::unique_ptr<Part> clone() const override { return std::make_unique<LenientPolytope>(*this); }
    Optimum maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) override;
    /// Without branching, and so not tight.
    Rational boundOf(const Affine& objective, const Halfspaces& cuts, const RunControl& control);
    /// Holds z.
    Box box(const RunControl& control);
    /// False only if every point is proved to meet the condition. `box` holds z.
    bool mayBreak(Key key, const Box& box, const RunControl& control);

private:
    struct Search {
        const Affine& objective;
        const Halfspaces& cuts;
        const RunControl& control;
        Optimum best = Optimum::empty();
        bool stopsAtFirst = false;
        bool isOver = false;
        bool isCutShort = false;
    };

    std::vector<Row> freeRowsOf(const Optimum& optimum) const;
    /// The bound after `spare` sets of rows were taken away, or sooner one that is above `enough`.
    Rational peel(const Search& search, Optimum optimum, Row spare, const Rational& enough);
    void explore(Search& search, Row spare);

    Polytope polytope_;
    std::set<Row> kept_;
    Row spare_;
};

/// What holds for a row throughout a box of z.
class BoxProbe {
public:
    BoxProbe(const Design& design, const Box& box);

    bool surelyMeets(Key key) const;
    bool surelyMisses(Row row) const;

private:
    Excess at(Row row) const;

    const Design* design_;
    Vector radii_;
    std::optional<Probe> probe_; ///< At the middle, if the box is bounded.
};

} // namespace hullfit::linear
