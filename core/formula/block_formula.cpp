#include "core/formula/block_formula.h"

#include "core/formula/affine_formula.h"
#include "core/formula/evaluate.h"
#include "core/formula/rough_value.h"
#include "core/formula/step_surface.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

// By Lagrange's remainder: the strip gets a bend, and is then about that parabola. Returns the bend.
double bendStrip(const Step& step, Interval domain, double centre, Interval image, Strip& strip) {
    const Interval at = Interval::point(centre);
    const Interval value = applyStep(step, at, {});
    const Interval slope = derivativeOver(step, at, value);
    const Interval bend = curvaturesOver(step, domain, {}, image).left * Interval::point(0.5);
    const Interval distance = domain - at;
    const Interval offset = value + (slope - Interval::point(slope.middle())) * distance +
                            (bend - Interval::point(bend.middle())) * pown(distance, 2);
    if (!slope.isBounded() || !bend.isBounded() || !(offset.width() < image.width() / 8)) {
        return 0;
    }
    strip = {slope.middle(), offset};
    return bend.middle();
}

void giveStrips(const Step& step, std::span<lanes::Column> columns, std::uint32_t operand, std::size_t rows,
                bool mayBend) {
    using namespace lanes;
    for (std::size_t row = 0; row < rows; ++row) {
        if (columns[kSpoilt][row] != 0) {
            continue;
        }
        const Interval domain{columns[operand + kLo][row], columns[operand + kHi][row]};
        const Interval image = applyStep(step, domain, {});
        columns[kSpoilt][row] = image.isBounded() && isDefinedThroughout(step, domain, {}, image) ? 0 : 1;
        const double centre = columns[operand + kCentre][row];
        const bool isServed = columns[kSpoilt][row] == 0;
        Strip strip{0, isServed ? Interval::whole() : Interval::point(0)};
        columns[kGivenBend][row] =
            isServed && mayBend && domain.contains(centre) ? bendStrip(step, domain, centre, image, strip) : 0;
        strip = strip.offset.isBounded() ? strip : stripOver(step, domain, centre, image);
        columns[kGivenLo][row] = image.lo;
        columns[kGivenHi][row] = image.hi;
        columns[kGivenSlope][row] = strip.offset.isBounded() ? strip.slope : 0;
        columns[kGivenBelow][row] = strip.offset.isBounded() ? strip.offset.lo : image.lo;
        columns[kGivenAbove][row] = strip.offset.isBounded() ? strip.offset.hi : image.hi;
    }
}

void giveSurfaces(const Step& step, std::span<lanes::Column> columns, const lanes::Instruction& instruction,
                  std::size_t rows, bool mayBend) {
    using namespace lanes;
    for (std::size_t row = 0; row < rows; ++row) {
        if (columns[kSpoilt][row] != 0) {
            continue;
        }
        const auto operandAt = [&](std::uint32_t first) {
            return CentredRange{{columns[first + kLo][row], columns[first + kHi][row]},
                                columns[first + kCentre][row]};
        };
        const CentredRange left = operandAt(instruction.left);
        const CentredRange right = operandAt(instruction.right);
        const Surface surface = mayBend ? surfaceOver(step, left, right) : planeOver(step, left, right);
        if (!surface.image.isBounded() || !isDefinedThroughout(step, left.range, right.range, surface.image)) {
            columns[kSpoilt][row] = 1;
            continue;
        }
        const Interval offset = Interval::around(surface.value, surface.error);
        columns[kGivenLo][row] = surface.image.lo;
        columns[kGivenHi][row] = surface.image.hi;
        columns[kGivenBelow][row] = offset.lo;
        columns[kGivenAbove][row] = offset.hi;
        columns[kGivenSlope][row] = surface.byLeft;
        columns[kGivenRightSlope][row] = surface.byRight;
        columns[kGivenBend][row] = surface.leftBend;
        columns[kGivenMixedBend][row] = surface.mixedBend;
        columns[kGivenRightBend][row] = surface.rightBend;
    }
}

void giveTangents(const Step& step, std::span<lanes::Column> columns, const lanes::Instruction& instruction,
                  std::size_t rows) {
    using namespace lanes;
    const Column& left = columns[instruction.left + kCentre];
    const Column& right = columns[instruction.right + kCentre];
    for (std::size_t row = 0; row < rows; ++row) {
        if (instruction.rule == Rule::Given) {
            std::tie(columns[kGivenLo][row], columns[kGivenSlope][row]) = roughTangent(step, left[row]);
            continue;
        }
        const auto [value, byLeft, byRight] = roughTangent(step, left[row], right[row]);
        columns[kGivenLo][row] = value;
        columns[kGivenSlope][row] = byLeft;
        columns[kGivenRightSlope][row] = byRight;
    }
}

// About the nanoseconds that it takes for a row of Taylor models.
double workOfGiven(const Step& step) {
    constexpr double kOfMost = 500;
    constexpr double kOfVoigt = 300;
    constexpr double kOfLambertW = 3000;
    return step.operation == Operation::Voigt ? kOfVoigt
                                              : (step.operation == Operation::LambertW ? kOfLambertW : kOfMost);
}

bool placeBox(BlockProgram& program, std::span<const Interval> parameters, bool hasSlopes) {
    using namespace lanes;
    if (!program.isComplete() || !std::ranges::all_of(parameters, [](Interval range) {
            return -kLargest < range.lo && range.hi < kLargest;
        })) {
        return false;
    }
    for (std::size_t j = 0; j < parameters.size(); ++j) {
        const Stretch stretch = Stretch::of(parameters[j]);
        program.ofSymbol(j, kCentre).fill(stretch.centre);
        program.ofSymbol(j, hasSlopes ? kFirstSlope : kError).fill(stretch.radius);
        program.ofSymbol(j, kRadius).fill(stretch.radius);
        program.ofSymbol(j, kLo).fill(parameters[j].lo);
        program.ofSymbol(j, kHi).fill(parameters[j].hi);
    }
    return true;
}

} // namespace

AffineBlock::AffineBlock(const Formula& formula, std::size_t parameters, bool hasSlopes)
    : program_(formula, parameters, hasSlopes ? parameters : 0, BlockProgram::Arithmetic::Affine),
      parameters_(parameters), hasSlopes_(hasSlopes) {}

bool AffineBlock::setBox(std::span<const Interval> parameters) {
    if (!placeBox(program_, parameters.first(parameters_), hasSlopes_)) {
        return false;
    }
    run(program_.ofParameters(), kBlockRows);
    return !isSpoilt(0);
}

void AffineBlock::run(std::span<const BlockProgram::Passage> passages, std::size_t rows) {
    program_.columns()[lanes::kSpoilt].fill(0);
    for (const auto& [given, instructions] : passages) {
        if (given && hasSurface(given->operation)) {
            giveSurfaces(*given, program_.columns(), instructions.front(), rows, false);
        } else if (given) {
            giveStrips(*given, program_.columns(), instructions.front().left, rows, false);
        }
        lanes::kernels().runAffine(instructions, program_.columns().data(), rows);
    }
}

TaylorBlock::TaylorBlock(const Formula& formula, std::size_t parameters)
    : program_(formula, parameters, parameters, BlockProgram::Arithmetic::Taylor), parameters_(parameters) {
    for (const auto& [pair, column] : program_.bendsOfResult()) {
        pairs_.push_back(pair);
        bends_.push_back(column);
    }
    for (const auto passages : {program_.ofParameters(), program_.ofRows()}) {
        for (const BlockProgram::Passage& passage : passages) {
            workOfRow_ += passage.given ? workOfGiven(*passage.given) : 0;
            for (const lanes::Instruction& step : passage.instructions) {
                workOfRow_ += 1.5 + 0.15 * static_cast<double>(step.slopes.size() + 2 * step.bends.size());
            }
        }
    }
}

bool TaylorBlock::setBox(std::span<const Interval> parameters, std::size_t rows) {
    if (!placeBox(program_, parameters.first(parameters_), true)) {
        return false;
    }
    run(program_.ofParameters(), rows);
    return !isSpoilt(0);
}

void TaylorBlock::run(std::span<const BlockProgram::Passage> passages, std::size_t rows) {
    program_.columns()[lanes::kSpoilt].fill(0);
    for (const auto& [given, instructions] : passages) {
        if (given && hasSurface(given->operation)) {
            giveSurfaces(*given, program_.columns(), instructions.front(), rows, true);
        } else if (given) {
            giveStrips(*given, program_.columns(), instructions.front().left, rows, true);
        }
        lanes::kernels().runTaylor(instructions, program_.columns().data(), rows);
    }
}

TangentBlock::TangentBlock(const Formula& formula, std::size_t parameters)
    : program_(formula, parameters, formula.symbols.size(), BlockProgram::Arithmetic::Tangents),
      parameters_(parameters) {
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
        if (given) {
            giveTangents(*given, columns, instructions.front(), rows);
        }
        lanes::kernels().runTangents(instructions, columns.data(), rows);
    }
}

} // namespace hullfit
