// A problem with many data sets, from which a few at a time are taken. Leaving data sets out only widens the set,
// so what is proved of a few holds for all.
#pragma once

#include "core/engines/slicing/posing.h"
#include "core/engines/slicing/search/search.h"

namespace hullfit::apart {

/// Places of data sets, each at most once.
using Members = std::vector<std::size_t>;

/// Those of the first, and then the new ones of the second.
Members joined(Members members, const Members& more);

/// What is known of every solution.
struct Confinement {
    std::vector<DecimalRange> priors;
    std::vector<Row> least; ///< For each data set: no solution misses fewer of its rows.
    Row spare = 0;          ///< A solution misses at most so many more, in all.
    Members sharers;        ///< If any: these are proved to use up the spare misses between them.

    Row allowedIn(std::size_t set) const;
    Row allowedIn(const Members& members) const;
    /// False if nothing is left of that parameter.
    bool narrow(std::size_t place, const Range& range);
    Hull hull() const;
};

/// Some data sets as one ordinary problem.
struct Joint {
    Problem problem;
    std::vector<std::size_t> places; ///< Of its parameters, among all.
    Row misses = 0;

    std::size_t find(std::size_t place) const;
    /// The formula uses no other data set's parameters.
    Formula restricted(const Formula& formula) const;
    Point restricted(const Point& whole) const;
    void writeTo(Point& whole, const Point& own) const;
    /// Its leaves are contracted.
    std::unique_ptr<slicing::Search> search(SetKind kind, const RunControl& control) const;
};

class DataSetParts {
public:
    /// Beyond so many parameters, a joint search gets nowhere.
    static constexpr std::size_t kMostInJoint = 40;

    /// The problem has no shared errors and no uncertain constants.
    DataSetParts(Problem problem, SetKind kind);

    const Problem& problem() const { return problem_; }
    SetKind kind() const { return kind_; }
    const DataSetLayout& layout() const { return layout_; }
    std::size_t size() const { return rows_.size(); }
    const std::vector<Row>& rowsOf(std::size_t set) const { return rows_[set]; }
    /// Those that say most about the parameters come first.
    const Members& byStrength() const { return byStrength_; }
    /// Relations tie these to each other, so they are part of every joint problem.
    const Members& tied() const { return tied_; }
    /// The places of the common parameters that no prior fixes.
    const std::vector<std::size_t>& common() const { return common_; }
    Members ownersOf(const Formula& formula) const;
    Members ownersOf(std::span<const std::size_t> places) const;
    std::size_t parametersOf(std::size_t dataSets) const;

    /// The user's priors, and no misses.
    Confinement unconfined() const;
    /// One data set under the plain model, with the relations that name no other.
    Problem part(std::size_t set, const std::vector<DecimalRange>& priors) const;
    Joint joint(const Members& members, const Confinement& known, const Point& guess) const;

private:
    std::vector<Formula> relationsAmong(const Members& members, const Joint& joint) const;

    Problem problem_;
    SetKind kind_;
    DataSetLayout layout_;
    Problem bare_; ///< Without all that grows with the number of parameters, so that copies are cheap.
    std::vector<std::vector<Row>> rows_;
    std::vector<Problem> parts_;
    std::vector<std::optional<std::size_t>> ownerOf_;
    std::vector<Members> ownersOfRelations_;
    Members byStrength_;
    Members tied_;
    std::vector<std::size_t> common_;
};

} // namespace hullfit::apart
