#include "core/engines/slicing/search/shadow.h"

#include "core/engines/slicing/search/face_pushing.h"
#include "core/formula/algebra.h"
#include "core/numerics/polygon.h"

#include <numbers>

namespace hullfit::slicing {
namespace {

using TileCorner = std::array<double, 2>;

// The two parameters of the plot, as the search has them.
class Axes {
public:
    Axes(const System& system, ParameterPair pair) : isSingle_(pair.across == pair.up) {
        const std::vector<Objective> parameters = Objective::parameters(system);
        for (const std::size_t index : {pair.across, pair.up}) {
            formulas_.emplace_back(parameters[index].formula);
        }
    }

    bool isSingle() const { return isSingle_; }
    std::array<AffineValue, 2> over(const Box& box) { return {formulas_[0].over(box), formulas_[1].over(box)}; }

private:
    std::vector<AffineFormula> formulas_;
    bool isSingle_;
};

// Keeps the part with normal · corner <= limit.
Tile clipped(const Tile& tile, TileCorner normal, double limit) {
    return clipPolygon(tile, [&](const TileCorner& at) { return limit - (normal[0] * at[0] + normal[1] * at[1]); });
}

// Within the square from −1 to 1. Each edge between two known vertices is tried in turn: either it is a true edge,
// or a new vertex lies beyond it.
Tile outlineOf(Relaxation& planes, const std::array<AffineValue, 2>& axes) {
    constexpr int kMostProbes = 28;
    constexpr double kUnseen = 2e-3;
    Tile tile{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    std::vector<double> direction(axes[0].slopes.size());
    const auto slopeOf = [&axes](std::size_t axis, std::size_t j) {
        return axes[axis].slopes[j] / (axes[axis].range.width() / 2);
    };
    const auto probe = [&](TileCorner normal) {
        for (std::size_t j = 0; j < direction.size(); ++j) {
            direction[j] = normal[0] * slopeOf(0, j) + normal[1] * slopeOf(1, j);
        }
        tile = clipped(tile, normal, std::max(planes.maximise(direction, 8), -10.0));
        TileCorner reached{};
        for (std::size_t j = 0; j < direction.size(); ++j) {
            reached = {reached[0] + slopeOf(0, j) * planes.vertex()[j],
                       reached[1] + slopeOf(1, j) * planes.vertex()[j]};
        }
        return reached;
    };
    const TileCorner right = probe({1, 0});
    const TileCorner left = probe({-1, 0});
    std::vector<std::array<TileCorner, 2>> edges{{right, left}, {left, right}};
    for (std::size_t next = 0; next < edges.size() && next < kMostProbes && !tile.empty(); ++next) {
        const auto [from, to] = edges[next];
        const double length = std::hypot(to[0] - from[0], to[1] - from[1]);
        if (length < kUnseen) {
            continue;
        }
        const TileCorner normal{(to[1] - from[1]) / length, (from[0] - to[0]) / length};
        const TileCorner found = probe(normal);
        if (normal[0] * (found[0] - from[0]) + normal[1] * (found[1] - from[1]) > kUnseen / 4) {
            edges.push_back({from, found});
            edges.push_back({found, to});
        }
    }
    return tile;
}

Tile tileOf(Search& search, Node node, Axes& axes, bool isRefined) {
    constexpr Interval kDrawable{-1e100, 1e100};
    const std::array<AffineValue, 2> values = axes.over(node.box);
    const Interval across = intersect(values[0].range, kDrawable);
    const Interval up = intersect(values[1].range, kDrawable);
    Tile tile{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    Contractor& contractor = search.explorer().contractor();
    if (across.isEmpty() || up.isEmpty() || (isRefined && !contractor.relax(search.paving().rows, node))) {
        return {};
    }
    const bool hasArea = std::isnormal(across.width()) && std::isnormal(up.width()) && !axes.isSingle();
    if (isRefined && hasArea && across == values[0].range && up == values[1].range) {
        tile = outlineOf(contractor.relaxation(), values);
    }
    // The ends are taken as they are, since a vast box would lose them in its middle.
    const auto scaled = [](Interval range, double at) { return std::lerp(range.lo, range.hi, (at + 1) / 2); };
    for (TileCorner& corner : tile) {
        corner = {scaled(across, corner[0]), scaled(up, corner[1])};
    }
    return tile;
}

// The shadow has normal · corner within the range.
struct Band {
    TileCorner normal;
    Interval range;
};

// With many parameters no paving follows the set, but its reach in each direction can still be found.
std::vector<Band> bandsAround(const Search& search, ParameterPair pair, const std::array<Interval, 2>& extent,
                              unsigned threads) {
    constexpr std::size_t kFewParameters = 4;
    constexpr int kDirections = 16;
    constexpr double kUnseen = 5e-3;
    const System& system = *search.system();
    const auto isOrdinary = [](Interval range) { return range.width() > 1e-100 && range.width() < 1e100; };
    if (system.size() <= kFewParameters || pair.across == pair.up || !std::ranges::all_of(extent, isOrdinary) ||
        std::ranges::any_of(search.paving().leaves,
                            [](const Node& leaf) { return std::ranges::any_of(leaf.box, isVast); })) {
        return {};
    }
    std::vector<Band> bands;
    std::vector<Objective> reaches;
    for (int direction = 1; direction < kDirections; ++direction) {
        const double angle = std::numbers::pi * direction / kDirections;
        bands.push_back({{std::cos(angle) / extent[0].width(), std::sin(angle) / extent[1].width()}, {}});
        FormulaBuilder builder((std::vector<Symbol>(system.size())));
        const auto term = [&](std::size_t axis, std::size_t parameter) {
            return builder.product(builder.constant(Decimal::shortest(bands.back().normal[axis])),
                                   builder.symbol(parameter));
        };
        reaches.emplace_back(system.parameters.centring().searched(
            builder.finish(builder.sum(term(0, pair.across), term(1, pair.up)))));
    }
    Search own(search.system(), search.paving(), threads, search.control().silenced().with(Share::Half));
    const std::vector<Extent> found = findRanges(own, reaches, kUnseen);
    for (std::size_t i = 0; i < bands.size(); ++i) {
        bands[i].range = found[i].outer.enclosure();
    }
    return bands;
}

std::vector<Tile> tilesOf(Search& search, ParameterPair pair, const std::vector<Band>& bands) {
    constexpr std::size_t kMostTiles = 4000;
    constexpr std::size_t kAlwaysRefined = 300;
    std::vector<Node> leaves = search.paving().leaves;
    if (leaves.size() >= kMostTiles) {
        std::vector<Node> merged;
        for (Box& box : coverOf(boxesOf(leaves), kMostTiles, pair.across)) {
            merged.push_back({.box = std::move(box), .spare = search.system()->misses()});
        }
        leaves = std::move(merged);
    }
    std::vector<Tile> tiles;
    Axes axes(*search.system(), pair);
    for (const Node& node : leaves) {
        const bool isRefined =
            !search.control().isCancelled() && (tiles.size() < kAlwaysRefined || !search.control().mustStop());
        Tile tile = tileOf(search, node, axes, isRefined);
        for (const auto& [normal, range] : bands) {
            tile = range.isBounded() && !range.isEmpty()
                       ? clipped(clipped(tile, normal, range.hi), {-normal[0], -normal[1]}, -range.lo)
                       : tile;
        }
        if (!tile.empty()) {
            tiles.push_back(std::move(tile));
        }
    }
    return tiles;
}

} // namespace

std::vector<Tile> shadowOf(Search& search, ParameterPair pair, unsigned threads) {
    constexpr std::size_t kMostLeaves = 2500;
    constexpr double kSmallestShare = 1.0 / 400;
    const Paving& paving = search.paving();
    std::array<Interval, 2> extent{Interval::empty(), Interval::empty()};
    Axes axes(*search.system(), pair);
    for (const Witness& witness : paving.witnesses) {
        const std::array<AffineValue, 2> values = axes.over(search.system()->parameters.boxAt(witness.point));
        extent = {hull(extent[0], values[0].range), hull(extent[1], values[1].range)};
    }
    const std::vector<Band> bands = bandsAround(search, pair, extent, threads);
    const double sharp = 0.01 * std::clamp(-paving.leastViolation, 1e-4, 1.0);
    const auto priority = [&](const Node& node) {
        const auto shareOf = [](Interval part, Interval whole) {
            return part.width() == 0 ? 0 : (whole.width() > 0 ? std::min(part.width() / whole.width(), 2.0) : 1);
        };
        const std::array<AffineValue, 2> values = axes.over(node.box);
        const double share = std::max(shareOf(values[0].range, extent[0]), shareOf(values[1].range, extent[1]));
        const double blur = node.spare > 0 ? 1 : std::min(static_cast<double>(node.looseness), 1.0);
        return share < kSmallestShare || blur < sharp ? 0 : share * std::sqrt(blur);
    };
    for (std::size_t leaves = 100;; leaves *= 5) {
        search.refine(priority, leaves);
        const bool isLast = leaves >= kMostLeaves || paving.leaves.size() < leaves || search.control().mustStop();
        if (isLast) {
            return tilesOf(search, pair, bands);
        }
        if (search.control().isWatched()) {
            search.control().report(
                {.stage = Stage::Drawing,
                 .fraction = static_cast<double>(leaves) / kMostLeaves,
                 .tiles = std::make_shared<const std::vector<Tile>>(tilesOf(search, pair, bands))});
        }
    }
}

} // namespace hullfit::slicing
