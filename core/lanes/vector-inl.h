// The vector of one instruction set, and a block's columns seen through it. Part of kernels.cpp.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, kWidest>;
using Vector = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;

constexpr Tag kTag;
constexpr std::size_t kLanes = hn::MaxLanes(kTag);

/// Highway's sine and cosine are accurate up to here.
constexpr double kLargestAngle = 39'000;
/// Between these, an exponential is neither too large nor close to underflow.
constexpr double kLeastPower = -200;
constexpr double kGreatestPower = 138;

HWY_INLINE Vector all(double value) {
    return hn::Set(kTag, value);
}

/// The rows from `first` on that fill one vector.
struct Slice {
    Column* columns;
    std::size_t first;

    HWY_INLINE Vector operator[](std::size_t column) const {
        return hn::Load(kTag, columns[column].data() + first);
    }
    HWY_INLINE void set(std::size_t column, Vector value) const {
        hn::Store(value, kTag, columns[column].data() + first);
    }
    /// A comparison with NaN is false, so that spoils a row too.
    HWY_INLINE void require(Mask holds) const { set(kSpoilt, hn::IfThenElse(holds, (*this)[kSpoilt], all(1))); }
};

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
