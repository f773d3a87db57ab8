// The unknowns that are searched, where the model's own would be a poor choice, and the way back from them.
//
// A polynomial is taken about the middle of the data. Parameters that are too alike for doubles are mixed into
// independent ones. And a shared error that the model takes up leaves the fit, and enters only the answers.
#pragma once

#include "core/formula/algebra.h"
#include "core/likelihood/local/region.h"
#include "core/problem/curve.h"

namespace hullfit::likelihood {

/// A question whose answer is to be moved by an offset, which doubles could not carry.
struct Framed {
    Question question;
    Decimal offset;
};

class Frame {
public:
    explicit Frame(const Problem& given);

    /// With its nuisance parameters.
    const Problem& searched() const { return searched_; }
    /// Mixes the parameters as they depend on each other near that point, and moves these points along. Returns
    /// false if the rows do not determine them.
    bool whiten(const Point& near, std::vector<Point>& points);
    /// A box of the searched unknowns is none of the model's own.
    bool isMixed() const { return !forms_.empty(); }
    /// The shared error that one parameter takes up: what is searched is what the instrument reads of it.
    SharedError sharedErrorOf(std::size_t parameter) const;
    bool takesUpSharedErrors() const { return !ofY_.isZero() || !ofX_.isZero(); }
    bool takesUpSharedX() const { return !ofX_.isZero(); }

    /// Of a point of the model's parameters. Only before `whiten`.
    Point searchedOf(const Point& own) const;
    /// The model's parameters at a searched point, or their change with a change of it.
    Point ownOf(const Point& searched, bool isChange = false) const;

    /// A polynomial about the middle of the data, if doubles would lose it in the model's own coefficients.
    std::optional<Curve> centredCurveOf(const Point& searched, std::size_t dataSet) const;

    /// The term's symbols are the model's parameters and then the `further` ones, which are bounded. With none of
    /// those, its constants follow.
    Framed questionOf(const FormulaPart& term, std::span<const DecimalRange> further = {}) const;
    /// The true x of a reading, whose target and weight are left open.
    Framed inversionOf(std::size_t dataSet, std::span<const DecimalRange> held) const;
    /// What is taken from each y.
    const Decimal& originOfY() const { return originOfY_; }

private:
    /// For each slot, the weight of each slot and then a constant.
    using Forms = std::vector<std::vector<Decimal>>;
    class TermBuilder;

    void takeUpSharedErrors(Problem& problem);
    void centre();
    Decimal exactOwnOf(const Point& searched, std::size_t place, bool isChange) const;
    /// The unknowns so far become these forms of new ones.
    void substitute(const Forms& forms);
    std::size_t placeOf(std::size_t slot, std::size_t dataSet) const;
    FormulaBuilder::Node nodeOf(const Forms& forms, std::size_t place, TermBuilder& builder) const;
    FormulaBuilder::Node trueNodeOf(std::size_t place, TermBuilder& builder) const;
    std::vector<Unknown> sharedExtras() const;

    std::size_t parameters_;
    SharedError ofY_;
    SharedError ofX_;
    std::size_t slotsOfSharedX_ = 0;                 ///< The last ones, if it is not taken up.
    std::vector<std::optional<std::size_t>> powers_; ///< Of x, for each parameter whose term is one.
    std::vector<bool> isLinear_;
    Problem searched_;
    std::vector<std::array<std::size_t, 2>> slotAndSet_; ///< Of each unknown.
    Forms forms_;                                        ///< Empty while nothing is mixed.
    Decimal originOfX_;
    Decimal originOfY_;
};

} // namespace hullfit::likelihood
