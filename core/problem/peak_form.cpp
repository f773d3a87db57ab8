#include "core/problem/peak_form.h"

#include <array>

namespace hullfit {
namespace {

// In `pattern`, {A}, {x}, {w} and {m} stand for the height, position, width and mix.
std::string withNamesOfPeak(std::string pattern, const PeakForm& form, int peak, std::string_view label) {
    constexpr std::array<std::string_view, 4> kMarks{"{A}", "{x}", "{w}", "{m}"};
    for (const PeakPart part : form.fittedParts()) {
        const std::string_view mark = kMarks[static_cast<std::size_t>(part)];
        const std::string name = form.nameOf(peak, part).append(label);
        for (std::size_t at = pattern.find(mark); at != std::string::npos;
             at = pattern.find(mark, at + name.size())) {
            pattern.replace(at, mark.size(), name);
        }
    }
    return pattern;
}

struct ShapePatterns {
    const char* curve;
    const char* area;
    const char* fwhm;
};

const ShapePatterns& patternsOf(PeakShape shape) {
    static constexpr std::array<ShapePatterns, 4> kPatterns{{
        {"{A}*exp(-((x - {x})/{w})^2/2)", "sqrt(2*pi)*{A}*{w}", "sqrt(8*log(2))*{w}"},
        {"{A}/(1 + ((x - {x})/{w})^2)", "pi*{A}*{w}", "2*{w}"},
        {"{A}*(1/(1 + ((x - {x})/{w})^2)*{m} + exp(-log(2)*((x - {x})/{w})^2)*(1 - {m}))",
         "{A}*{w}*(sqrt(pi/log(2)) + (pi - sqrt(pi/log(2)))*{m})", "2*{w}"},
        // The width is Olivero and Longbothum's approximation.
        {"{A}*voigt(x - {x}, {w}, {m})/voigt(0, {w}, {m})", "{A}/voigt(0, {w}, {m})",
         "1.0692*{m} + sqrt(0.8664*{m}^2 + 8*log(2)*{w}^2)"},
    }};
    return kPatterns[static_cast<std::size_t>(shape)];
}

} // namespace

std::vector<PeakPart> PeakForm::fittedParts() const {
    using enum PeakPart;
    return hasMix() ? std::vector{Height, Position, Width, Mix} : std::vector{Height, Position, Width};
}

std::string PeakForm::nameOf(int peak, PeakPart part) const {
    const std::array stems{"A", "x", "w", shape == PeakShape::Voigt ? "gamma" : "eta", "area", "fwhm"};
    return stems[static_cast<std::size_t>(part)] + std::to_string(peak + 1);
}

std::vector<std::string> PeakForm::backgroundNames() const {
    std::vector<std::string> names{background == PeakBackground::Constant ? "c" : "c0", "c1", "c2"};
    names.resize(static_cast<std::size_t>(background));
    return names;
}

std::optional<PeakForm::Named> PeakForm::find(std::string_view name) const {
    name = name.substr(0, name.find('['));
    const std::size_t digits = name.find_first_of("123456789");
    if (digits == std::string_view::npos || name.size() - digits > 3) {
        return std::nullopt;
    }
    const int peak = std::stoi(std::string(name.substr(digits))) - 1;
    std::vector<PeakPart> parts = fittedParts();
    parts.insert(parts.end(), {PeakPart::Area, PeakPart::Fwhm});
    for (const PeakPart part : parts) {
        if (peak < count && nameOf(peak, part) == name) {
            return Named{peak, part};
        }
    }
    return std::nullopt;
}

std::string PeakForm::formula() const {
    std::string text = formulaOfPeak(0);
    for (int peak = 1; peak < count; ++peak) {
        text.append(" + ").append(formulaOfPeak(peak));
    }
    return background == PeakBackground::None ? text : text.append(" + ").append(formulaOfBackground());
}

std::string PeakForm::formulaOfPeak(int peak) const {
    return withNamesOfPeak(patternsOf(shape).curve, *this, peak, {});
}

std::string PeakForm::formulaOfBackground() const {
    constexpr std::array kFormulas{"", "c", "c0 + c1*x", "c0 + c1*x + c2*x^2"};
    return kFormulas[static_cast<std::size_t>(background)];
}

std::string PeakForm::formulaOf(Named derived, std::string_view label) const {
    const ShapePatterns& patterns = patternsOf(shape);
    return withNamesOfPeak(derived.part == PeakPart::Area ? patterns.area : patterns.fwhm, *this, derived.peak,
                           label);
}

Decimal PeakForm::errorOf(PeakPart derived) const {
    // Over all ratios of the two widths it is off by at most 0.0237%.
    return shape == PeakShape::Voigt && derived == PeakPart::Fwhm ? Decimal(25, -5) : Decimal();
}

DecimalRange PeakForm::domainOf(std::string_view parameter) const {
    const std::optional<Named> named = find(parameter);
    if (!named || (named->part != PeakPart::Width && named->part != PeakPart::Mix)) {
        return {};
    }
    const bool isShare = named->part == PeakPart::Mix && shape == PeakShape::PseudoVoigt;
    return {Decimal(), isShare ? Decimal(1) : Decimal::infinity()};
}

} // namespace hullfit
