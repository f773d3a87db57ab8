// The conditions that the rows put on z for one kind of set: exactly for a few rows, and roughly for all.
#pragma once

#include "core/engines/linear/term_table.h"

namespace hullfit::linear {

/// For each free parameter, 1 if it is known not to be negative, −1 if not positive, and otherwise 0.
using Signs = std::vector<int>;

/// What a margin is measured in.
enum class Gauge : std::uint8_t {
    Width,    ///< About the row's half-width, for finding a point well inside.
    Inflation ///< How far the condition moves when all half-widths grow by their own size.
};

/// How far a term's least and greatest values over a row lie from its value at the centre.
struct Spread {
    double least = 0;
    double greatest = 0;
    double error = 0;
};

/// Of each relation: the factors of the free parameters, and then the rest. Nothing unless all are fractions.
std::optional<std::vector<Fractions>> linearRelationsOf(const Problem& problem);

class Design;
using DesignPointer = std::shared_ptr<const Design>;

class Design {
public:
    enum class Rounding : std::uint8_t { Lenient, Strict };

    /// Null if cancelled, or if the terms are not sharp. `like` differs only in its widths, and lends its table.
    static DesignPointer of(const Problem& problem, SetKind kind, const RunControl& control,
                            const Design* like = nullptr);
    Design(Problem problem, SetKind kind, Terms terms, std::shared_ptr<const TermTable> table);

    const Problem& problem() const { return problem_; }
    const Terms& terms() const { return terms_; }
    const TermTable& table() const { return *table_; }
    const Preconditioner& preconditioner() const { return table_->preconditioner; }
    std::size_t size() const { return terms_.size(); }
    Row rows() const { return problem_.size(); }

    /// So many that an exact basis takes a noticeable time.
    bool hasManyParameters() const { return size() > 12; }
    /// Linear programs are short enough to outlast the time limit: a little, or with few parameters at will.
    bool mustStop(const RunControl& control) const;

    Signs priorSigns() const;
    /// The priors, the relations, and the signs that they do not imply.
    Halfspaces limitsFor(const Signs& signs) const;
    /// With lenient rounding it holds every solution with these signs. With strict rounding, a point that meets it
    /// by more than the slope error meets the condition. Null if the condition asks nothing, or overflows.
    HalfspacePointer halfspace(Key key, const Signs& signs, Rounding rounding = Rounding::Lenient) const;
    /// Whether these values of the free parameters are proved to meet the condition.
    bool holdsExactly(Key key, const Fractions& parameters) const;

    /// Whether the condition is on the greatest value of the model over the row, and not the least.
    bool usesGreatest(Key key) const { return isFloor(key) != (kind_ == SetKind::Tolerable); }
    /// How far the model may pass the centre of y, upward or for a floor downward.
    double allowance(Key key) const { return allowances_[key]; }
    /// One for each of the uncertain terms.
    std::span<const Spread> spreadsOf(Row row) const {
        return std::span(spreads_).subspan(row * terms_.uncertain().size(), terms_.uncertain().size());
    }
    /// Positive and finite.
    double widthOf(Row row) const { return widths_[row]; }

    /// Every parameter of the model.
    Point pointAt(const ExactPoint& point) const;

private:
    void addSpreads(Row row);
    Decimal boundOf(Key key) const;

    Problem problem_;
    SetKind kind_;
    Terms terms_;
    std::shared_ptr<const TermTable> table_;
    std::vector<Fractions> relations_;
    std::pmr::vector<double> allowances_{largePages()};
    std::pmr::vector<double> widths_{largePages()};
    std::vector<Spread> spreads_;
};

} // namespace hullfit::linear
