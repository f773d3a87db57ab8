// The inner loops, in vector instructions that are chosen when the program starts. Each lane holds one row.
#pragma once

#include <array>
#include <cstdint>
#include <new>
#include <span>
#include <vector>

namespace hullfit::lanes {

/// A multiple of every vector's width.
inline constexpr std::size_t kWidest = 8;
/// So many rows share one pass over a formula. Their columns then fit in the processor's nearest cache.
inline constexpr std::size_t kBlockRows = 4 * kWidest;

/// One number for each row of a block.
struct alignas(kWidest * sizeof(double)) Column : std::array<double, kBlockRows> {};

/// A value takes these columns, one after another, then one for each symbol that it has a slope by, and in a Taylor
/// model one for each pair of symbols that it bends with.
inline constexpr std::uint32_t kCentre = 0;
inline constexpr std::uint32_t kError = 1;
inline constexpr std::uint32_t kRadius = 2; ///< The slopes' magnitudes, and in affine arithmetic the error too.
inline constexpr std::uint32_t kLo = 3;
inline constexpr std::uint32_t kHi = 4;
inline constexpr std::uint32_t kBends = 5; ///< The magnitudes of the terms of the second order.
inline constexpr std::uint32_t kFirstSlope = 6;

/// The columns that come before all values.
inline constexpr std::uint32_t kZeros = 0;
/// Not zero for a row whose results mean nothing: a step may be undefined there, or a value is too large.
inline constexpr std::uint32_t kSpoilt = 1;
/// For `Rule::Given`. The function lies between `kGivenLo` and `kGivenHi`, and is the slope × (operand − its
/// centre) + some point from `kGivenBelow` to `kGivenAbove`. A tangent needs only the slope and `kGivenLo`.
inline constexpr std::uint32_t kGivenSlope = 2;
inline constexpr std::uint32_t kGivenLo = 3;
inline constexpr std::uint32_t kGivenHi = 4;
inline constexpr std::uint32_t kGivenBelow = 5;
inline constexpr std::uint32_t kGivenAbove = 6;
inline constexpr std::uint32_t kGivenBend = 7; ///< A Taylor model adds this times the square of that difference.
/// `Rule::GivenOfTwo` adds the terms in the right operand's difference from its centre.
inline constexpr std::uint32_t kGivenRightSlope = 8;
inline constexpr std::uint32_t kGivenMixedBend = 9;
inline constexpr std::uint32_t kGivenRightBend = 10;
inline constexpr std::uint32_t kFirstValue = 11;

/// No value may be larger, so that no product overflows.
inline constexpr double kLargest = 0x1p200;
/// The least error. It covers underflow, and keeps the arithmetic clear of subnormal numbers, which are slow.
inline constexpr double kLeastError = 0x1p-300;

enum class Rule : std::uint8_t {
    Load, ///< Completes a value of which only `kLo` and `kHi` are set.
    Add,
    Subtract,
    Multiply,
    Negate,
    NotNegative,
    Square,
    Reciprocal,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Max,   ///< Not in affine arithmetic.
    Given, ///< Any other function, which the caller has worked out row by row.
    GivenOfTwo
};

struct Instruction {
    Rule rule = Rule::Load;
    /// First columns of values.
    std::uint32_t result = 0;
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    /// For each slope of the result, the columns of the operands' slopes by the same symbol.
    std::vector<std::array<std::uint32_t, 2>> slopes;
    /// For each of its terms of the second order: the operands' terms of the same pair, and the two products of
    /// their slopes that add to it.
    struct Bend {
        std::array<std::uint32_t, 2> bends;
        std::array<std::uint32_t, 4> slopes;
        bool isSquare = false; ///< The pair is one symbol twice.
    };
    std::vector<Bend> bends;
};

/// A sum over rows, in parts that are added up at the end.
struct alignas(Column) PartialSums : std::array<double, kWidest> {};

/// What is weighed and added up over the rows.
enum class Products : std::uint8_t {
    Plain,   ///< Each column.
    Squares, ///< The square of each.
    Pairs    ///< Each times itself and those before it.
};

/// For arrays whose vectors must not straddle two lines of the cache.
template <typename Value>
struct AlignedAllocator {
    using value_type = Value;

    Value* allocate(std::size_t count) {
        return static_cast<Value*>(::operator new(count * sizeof(Value), std::align_val_t{alignof(Column)}));
    }
    void deallocate(Value* values, std::size_t /*count*/) {
        ::operator delete(values, std::align_val_t{alignof(Column)});
    }
    bool operator==(const AlignedAllocator&) const = default;
};
using AlignedDoubles = std::vector<double, AlignedAllocator<double>>;

struct BrokenFace {
    std::size_t face = 0;
    double excess = 0;
};

/// As compiled for one instruction set.
struct Kernels {
    /// In affine arithmetic. Each result holds the true one, roundings included, unless its row is spoilt.
    void (*runAffine)(std::span<const Instruction> program, Column* columns, std::size_t rows);
    /// In plain floating point: a centre is a value, and a slope is a derivative.
    void (*runTangents)(std::span<const Instruction> program, Column* columns, std::size_t rows);

    /// As `runAffine`, in Taylor models of the second order.
    void (*runTaylor)(std::span<const Instruction> program, Column* columns, std::size_t rows);
    /// The rows are a multiple of `kWidest`.
    void (*addProducts)(Products products, const Column& weights, std::span<const Column* const> columns,
                        std::size_t rows, PartialSums* sums);
    /// `Rule::Exp`, `Sin` or `Cos` of each operand, in plain floating point. Returns false if one is out of range,
    /// and the values then mean nothing. An exponential below `kLeastError` or so is zero.
    bool (*applyToAll)(Rule rule, std::span<const double> operands, std::span<double> values);

    /// The first face with the greatest normal · point − limit. Faces come in groups of `kWidest`, and a group
    /// holds each coordinate of their normals in turn, and then their limits.
    BrokenFace (*findMostBroken)(std::span<const double> groups, std::span<const double> point);

    /// A matrix has a row for each weight, and each row is as long as `sum`, which is a multiple of `kWidest`.
    void (*addUpRows)(std::span<const double> matrix, std::span<const double> weights, std::span<double> sum);
    /// The first place with the least weight / share, among those whose share × size is positive and not negligible
    /// beside the others; or the common length, which is a multiple of `kWidest`.
    std::size_t (*findLeastRatio)(std::span<const double> weights, std::span<const double> shares,
                                  std::span<const double> sizes);
    /// Divides the pivot's column by its share, and subtracts that from each other column by the column's own
    /// share.
    void (*eliminate)(std::span<double> matrix, std::span<const double> shares, std::size_t pivot);
};

struct InstructionSet {
    const char* name = nullptr;
    const Kernels* kernels = nullptr;
};

/// Those that this processor has, the quickest first.
std::vector<InstructionSet> instructionSets();

/// The quickest, unless a test has put others in their place.
inline Kernels& kernels() {
    static Kernels chosen = *instructionSets().front().kernels;
    return chosen;
}

} // namespace hullfit::lanes
