#include "core/formula/block_formula.h"

#include "core/formula/affine_formula.h"
#include "core/formula/evaluate.h"
#include "core/formula/rough_value.h"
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
        if (given) {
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
            workOfRow_ += passage.given ? kWorkOfGiven : 0;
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
        if (given) {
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
        for (std::size_t row = 0; given && row < rows; ++row) {
            std::tie(columns[lanes::kGivenLo][row], columns[lanes::kGivenSlope][row]) =
                roughTangent(*given, columns[instructions.front().left + lanes::kCentre][row]);
        }
        lanes::kernels().runTangents(instructions, columns.data(), rows);
    }
}

} // namespace hullfit
