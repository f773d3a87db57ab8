// Highway includes this file once for each instruction set, and the rules with it.
#include "core/lanes/kernels.h"

#include <algorithm>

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
#include "core/lanes/taylor-inl.h"

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

constexpr Kernels kKernels{affineKernel,     tangentKernel, taylorKernel, productKernel,    functionKernel,
                           brokenFaceKernel, rowSumKernel,  ratioKernel,  eliminationKernel};

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE

HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hullfit::lanes {

// Highway's own dispatch is in a library that spends 3 ms on a timer whenever it is loaded.
std::vector<InstructionSet> instructionSets() {
    std::vector<InstructionSet> sets;
#if HWY_ARCH_X86_64
    __builtin_cpu_init();
    sets = {{"AVX-512", __builtin_cpu_supports("x86-64-v4") ? HWY_CHOOSE_AVX3(kKernels) : nullptr},
            {"AVX2", __builtin_cpu_supports("x86-64-v3") ? HWY_CHOOSE_AVX2(kKernels) : nullptr},
            {"SSE4", __builtin_cpu_supports("x86-64-v2") ? HWY_CHOOSE_SSE4(kKernels) : nullptr}};
    std::erase_if(sets, [](const InstructionSet& set) { return set.kernels == nullptr; });
#endif
    sets.push_back({"portable", &HWY_STATIC_DISPATCH(kKernels)});
    return sets;
}

} // namespace hullfit::lanes
#endif
