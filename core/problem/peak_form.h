// A sum of peaks of one shape on a background: its formula, and what its parameters are called.
#pragma once

#include "core/interval/decimal.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hullfit {

enum class PeakShape : std::uint8_t { Gaussian, Lorentzian, PseudoVoigt, Voigt };

/// As a number, how many coefficients it has.
enum class PeakBackground : std::uint8_t { None, Constant, Line, Quadratic };

/// What is said of each peak. Those up to `Mix` are parameters, in this order.
enum class PeakPart : std::uint8_t {
    Height,
    Position,
    Width, ///< The σ of a Gaussian, also within a Voigt peak. Otherwise the half width at half height.
    Mix,   ///< The Lorentzian share of a pseudo-Voigt peak, or the Lorentzian half width within a Voigt peak.
    Area,
    Fwhm
};

struct PeakForm {
    /// Peaks count from 0 here, and from 1 in names.
    struct Named {
        int peak = 0;
        PeakPart part = PeakPart::Height;
    };

    int count = 1;
    PeakShape shape = PeakShape::Gaussian;
    PeakBackground background = PeakBackground::Constant;

    bool hasMix() const { return shape == PeakShape::PseudoVoigt || shape == PeakShape::Voigt; }
    /// The parts that are parameters.
    std::vector<PeakPart> fittedParts() const;
    std::string nameOf(int peak, PeakPart part) const;
    /// By rising power of x.
    std::vector<std::string> backgroundNames() const;
    /// It passes over the `[treated]` of a data set.
    std::optional<Named> find(std::string_view name) const;

    std::string formula() const;
    std::string formulaOfPeak(int peak) const;
    /// Empty if there is none.
    std::string formulaOfBackground() const;
    /// Of an area or a full width. `label` is put after each parameter, as in `[treated]`.
    std::string formulaOf(Named derived, std::string_view label = {}) const;
    /// The share of the true value by which that formula may be off.
    Decimal errorOf(PeakPart derived) const;
    /// The values that a parameter can have at all: a width is not negative.
    DecimalRange domainOf(std::string_view parameter) const;

    bool operator==(const PeakForm&) const = default;
};

} // namespace hullfit
