// Highway includes this file once for each instruction set, and the rules with it.
#include "core/lanes/kernels.h"

// Vectors of a width that the compiler does not know cannot be members of a struct.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/lanes/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();

#include "core/lanes/vector-inl.h"

#include "core/lanes/strips-inl.h"

#include "core/lanes/affine-inl.h"
#include "core/lanes/simplex-inl.h"
#include "core/lanes/tangents-inl.h"

HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hullfit::lanes {

HWY_EXPORT(affineKernel);
HWY_EXPORT(tangentKernel);
HWY_EXPORT(functionKernel);
HWY_EXPORT(brokenFaceKernel);
HWY_EXPORT(rowSumKernel);
HWY_EXPORT(ratioKernel);
HWY_EXPORT(eliminationKernel);

void runAffine(std::span<const Instruction> program, std::span<Column> columns, std::size_t rows) {
    HWY_DYNAMIC_DISPATCH(affineKernel)(program, columns.data(), rows);
}

void runTangents(std::span<const Instruction> program, std::span<Column> columns, std::size_t rows) {
    HWY_DYNAMIC_DISPATCH(tangentKernel)(program, columns.data(), rows);
}

bool applyToAll(Rule rule, std::span<const double> operands, std::span<double> values) {
    return HWY_DYNAMIC_DISPATCH(functionKernel)(rule, operands, values);
}

BrokenFace findMostBroken(std::span<const double> groups, std::span<const double> point) {
    return HWY_DYNAMIC_DISPATCH(brokenFaceKernel)(groups, point);
}

void addUpRows(std::span<const double> matrix, std::span<const double> weights, std::span<double> sum) {
    HWY_DYNAMIC_DISPATCH(rowSumKernel)(matrix, weights, sum);
}

std::size_t findLeastRatio(std::span<const double> weights, std::span<const double> shares,
                           std::span<const double> sizes) {
    return HWY_DYNAMIC_DISPATCH(ratioKernel)(weights, shares, sizes);
}

void eliminate(std::span<double> matrix, std::span<const double> shares, std::size_t pivot) {
    HWY_DYNAMIC_DISPATCH(eliminationKernel)(matrix, shares, pivot);
}

} // namespace hullfit::lanes
#endif
