#include "core/formula/block_formula.h"

#include "core/formula/affine_formula.h"
#include "core/formula/evaluate.h"
#include "core/formula/rough_value.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

void giveStrips(const Step& step, std::span<lanes::Column> columns, std::uint32_t operand, std::size_t rows) {
    using namespace lanes;
    for (std::size_t row = 0; row < rows; ++row) {
        if (columns[kSpoilt][row] != 0) {
            continue;
        }
        const Interval domain{columns[operand + kLo][row], columns[operand + kHi][row]};
        const Interval image = applyStep(step, domain, {});
        columns[kSpoilt][row] = image.isBounded() && isDefinedThroughout(step, domain, {}, image) ? 0 : 1;
        const Strip strip = columns[kSpoilt][row] == 0
                                ? stripOver(step, domain, columns[operand + kCentre][row], image)
                                : Strip{0, Interval::point(0)};
        columns[kGivenLo][row] = image.lo;
        columns[kGivenHi][row] = image.hi;
        columns[kGivenSlope][row] = strip.offset.isBounded() ? strip.slope : 0;
        columns[kGivenBelow][row] = strip.offset.isBounded() ? strip.offset.lo : image.lo;
        columns[kGivenAbove][row] = strip.offset.isBounded() ? strip.offset.hi : image.hi;
    }
}

} // namespace

AffineBlock::AffineBlock(const Formula& formula, std::size_t parameters, bool hasSlopes)
    : program_(formula, parameters, hasSlopes ? parameters : 0), parameters_(parameters), hasSlopes_(hasSlopes) {}

bool AffineBlock::setBox(std::span<const Interval> parameters) {
    using namespace lanes;
    if (!program_.isComplete() || !std::ranges::all_of(parameters, [](Interval range) {
            return -kLargest < range.lo && range.hi < kLargest;
        })) {
        return false;
    }
    for (std::size_t j = 0; j < parameters_; ++j) {
        const Stretch stretch = Stretch::of(parameters[j]);
        program_.ofSymbol(j, kCentre).fill(stretch.centre);
        program_.ofSymbol(j, hasSlopes_ ? kFirstSlope : kError).fill(stretch.radius);
        program_.ofSymbol(j, kRadius).fill(stretch.radius);
        program_.ofSymbol(j, kLo).fill(parameters[j].lo);
        program_.ofSymbol(j, kHi).fill(parameters[j].hi);
    }
    run(program_.ofParameters(), kBlockRows);
    return !isSpoilt(0);
}

void AffineBlock::run(std::span<const BlockProgram::Passage> passages, std::size_t rows) {
    program_.columns()[lanes::kSpoilt].fill(0);
    for (const auto& [given, instructions] : passages) {
        if (given) {
            giveStrips(*given, program_.columns(), instructions.front().left, rows);
        }
        lanes::kernels().runAffine(instructions, program_.columns().data(), rows);
    }
}

TangentBlock::TangentBlock(const Formula& formula, std::size_t parameters)
    : program_(formula, parameters, formula.symbols.size()), parameters_(parameters) {
    for (std::size_t symbol = 0; symbol < formula.symbols.size(); ++symbol) {
        program_.ofSymbol(symbol, lanes::kFirstSlope).fill(1);
    }
}

bool TangentBlock::setPoint(std::span<const double> parameters) {
    if (!program_.isComplete() ||
        !std::ranges::all_of(parameters, [](double value) { return std::abs(value) < lanes::kLargest; })) {
        return false;
    }
    for (std::size_t j = 0; j < parameters_; ++j) {
        program_.ofSymbol(j, lanes::kCentre).fill(parameters[j]);
    }
    run(program_.ofParameters(), kBlockRows);
    return !isSpoilt(0);
}

void TangentBlock::run(std::span<const BlockProgram::Passage> passages, std::size_t rows) {
    const std::span<lanes::Column> columns = program_.columns();
    columns[lanes::kSpoilt].fill(0);
    for (const auto& [given, instructions] : passages) {
        for (std::size_t row = 0; given && row < rows; ++row) {
            std::tie(columns[lanes::kGivenLo][row], columns[lanes::kGivenSlope][row]) =
                roughTangent(*given, columns[instructions.front().left + lanes::kCentre][row]);
        }
        lanes::kernels().runTangents(instructions, columns.data(), rows);
    }
}

} // namespace hullfit
