// Values and derivatives in plain floating point, for steering. Part of kernels.cpp.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

/// A value, and its derivatives by the two operands.
struct Tangent {
    Vector value;
    Vector byLeft;
    Vector byRight;
};

HWY_INLINE Tangent tangentOf(const Instruction& step, Slice slice) {
    const Vector left = slice[step.left + kCentre];
    const Vector right = slice[step.right + kCentre];
    switch (step.rule) {
    case Rule::Add:
        return {left + right, all(1), all(1)};
    case Rule::Subtract:
        return {left - right, all(1), all(-1)};
    case Rule::Multiply:
        return {left * right, right, left};
    case Rule::Negate:
        return {hn::Neg(left), all(-1), all(0)};
    case Rule::NotNegative:
        slice.require(hn::Ge(left, all(0)));
        return {left, all(1), all(0)};
    case Rule::Square:
        return {left * left, left + left, all(0)};
    case Rule::Reciprocal: {
        const Vector value = all(1) / left;
        return {value, hn::Neg(value * value), all(0)};
    }
    case Rule::Sqrt:
        slice.require(hn::Gt(left, all(0)));
        return {hn::Sqrt(left), all(0.5) / hn::Sqrt(left), all(0)};
    case Rule::Exp: {
        slice.require(hn::Lt(left, all(kGreatestPower)));
        const Vector value =
            hn::IfThenElseZero(hn::Gt(left, all(kLeastPower)), hn::Exp(kTag, hn::Max(left, all(kLeastPower))));
        return {value, value, all(0)};
    }
    case Rule::Log:
        slice.require(hn::Gt(left, all(kLeastError)));
        return {hn::Log(kTag, left), all(1) / left, all(0)};
    case Rule::Sin:
    case Rule::Cos: {
        slice.require(hn::Lt(hn::Abs(left), all(kLargestAngle)));
        const Vector sine = hn::Sin(kTag, left);
        const Vector cosine = hn::Cos(kTag, left);
        return step.rule == Rule::Sin ? Tangent{sine, cosine, all(0)} : Tangent{cosine, hn::Neg(sine), all(0)};
    }
    case Rule::Max: {
        const Vector isLeft = hn::IfThenElseZero(hn::Ge(left, right), all(1));
        return {hn::Max(left, right), isLeft, all(1) - isLeft};
    }
    case Rule::Given:
        return {slice[kGivenLo], slice[kGivenSlope], all(0)};
    case Rule::GivenOfTwo:
        slice.require(hn::Lt(hn::Abs(slice[kGivenRightSlope]), all(kLargest)));
        return {slice[kGivenLo], slice[kGivenSlope], slice[kGivenRightSlope]};
    case Rule::Load:
        break;
    }
    return {slice[step.result + kCentre], all(0), all(0)};
}

bool functionKernel(Rule rule, std::span<const double> operands, std::span<double> values) {
    constexpr double kFinitePower = 700;
    bool isInRange = true;
    for (std::size_t first = 0; first < operands.size() && isInRange; first += kLanes) {
        const std::size_t count = std::min(kLanes, operands.size() - first);
        std::array<double, kLanes> last{};
        if (count < kLanes) {
            std::copy_n(&operands[first], count, last.begin());
        }
        const Vector u = hn::LoadU(kTag, count < kLanes ? last.data() : &operands[first]);
        Vector value;
        if (rule == Rule::Exp) {
            isInRange = hn::AllTrue(kTag, hn::Lt(u, all(kFinitePower)));
            value = hn::IfThenElseZero(hn::Gt(u, all(kLeastPower)), hn::Exp(kTag, hn::Max(u, all(kLeastPower))));
        } else {
            isInRange = hn::AllTrue(kTag, hn::Lt(hn::Abs(u), all(kLargestAngle)));
            value = rule == Rule::Sin ? hn::Sin(kTag, u) : hn::Cos(kTag, u);
        }
        hn::StoreU(value, kTag, count < kLanes ? last.data() : &values[first]);
        if (count < kLanes) {
            std::copy_n(last.begin(), count, &values[first]);
        }
    }
    return isInRange;
}

void productKernel(Products products, const Column& weights, std::span<const Column* const> columns,
                   std::size_t rows, PartialSums* sums) {
    for (std::size_t j = 0; j < columns.size(); ++j) {
        for (std::size_t k = products == Products::Pairs ? 0 : j; k <= j; ++k, ++sums) {
            Vector sum = hn::Load(kTag, sums->data());
            for (std::size_t row = 0; row < rows; row += kLanes) {
                const Vector weighed = hn::Load(kTag, &weights[row]) * hn::Load(kTag, &(*columns[j])[row]);
                sum = products == Products::Plain ? sum + weighed
                                                  : hn::MulAdd(weighed, hn::Load(kTag, &(*columns[k])[row]), sum);
            }
            hn::Store(sum, kTag, sums->data());
        }
    }
}

void tangentKernel(std::span<const Instruction> program, Column* columns, std::size_t rows) {
    for (const Instruction& step : program) {
        for (Slice slice{columns, 0}; slice.first < rows; slice.first += kLanes) {
            const Tangent tangent = tangentOf(step, slice);
            slice.require(hn::Lt(hn::Abs(tangent.value) + hn::Abs(tangent.byLeft), all(kLargest)));
            slice.set(step.result + kCentre, tangent.value);
            std::uint32_t column = step.result + kFirstSlope;
            for (const auto& [left, right] : step.slopes) {
                slice.set(column++, tangent.byLeft * slice[left] + tangent.byRight * slice[right]);
            }
        }
    }
}

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
