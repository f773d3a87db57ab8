// How the plots look, on the screen and on paper. What is left at its default is chosen to suit the size.
#pragma once

#include "core/interval/decimal.h"

#include <QString>

#include <array>
#include <map>
#include <optional>
#include <set>

namespace hullfit {

enum class RowMarks : std::uint8_t { Auto, Rectangles, Bars, Points, Line };
enum class ResidualScale : std::uint8_t { Plain, Bound };
enum class GridMode : std::uint8_t { On, Off };

constexpr std::array<const char*, 5> namesOf(RowMarks /*any*/) {
    return {"auto", "rectangles", "bars", "points", "line"};
}
constexpr std::array<const char*, 2> namesOf(ResidualScale /*any*/) {
    return {"plain", "bound"};
}
constexpr std::array<const char*, 2> namesOf(GridMode /*any*/) {
    return {"on", "off"};
}

/// What helps to judge a fit, beside its rows, its curve and its band.
enum class Aid : std::uint8_t { LeftOut, Extrapolation, Support, LeastSquares, Components };
constexpr std::array<const char*, 5> namesOf(Aid /*any*/) {
    return {"left-out", "extrapolated", "support", "least-squares", "components"};
}

/// Where a legend or another box goes.
struct BoxPlace {
    enum class Kind : std::uint8_t { Auto, Above, Off, At };

    Kind kind = Kind::Auto;
    /// Shares of the room that the box leaves within the axes, from the left and from the top.
    double across = 0;
    double down = 0;

    bool operator==(const BoxPlace&) const = default;
};

/// The typed ends of a plot's two axes. An infinite end is fitted to what is shown.
using AxisRanges = std::array<DecimalRange, 2>;

struct FigureStyle {
    QString font;
    std::optional<double> fontSize; ///< In points.
    double lineWidth = 1;           ///< A factor on all of them.
    GridMode grid = GridMode::On;
    RowMarks marks = RowMarks::Auto;
    std::set<Aid> hidden;   ///< Least squares has its switch among the view's.
    std::set<Aid> exported; ///< Figures for paper leave out the others, but for the components.
    ResidualScale residualScale = ResidualScale::Plain;
    BoxPlace legend;
    BoxPlace parameterLegend;
    BoxPlace rangesBox{BoxPlace::Kind::Off};
    /// Both by the name of a part, such as `united` or `set-2`. A colour is `#rrggbb`; an empty text drops the
    /// entry.
    std::map<QString, QString> colours;
    std::map<QString, QString> legendTexts;
    /// These are about one set of data, and no part of a style that is reused.
    DecimalRange xAxis;
    DecimalRange yAxis;
    DecimalRange residualAxis;
    DecimalRange parameterXAxis;
    DecimalRange parameterYAxis;
    std::map<QString, QString> parameterLabels; ///< By name: the title of its axis, with any unit.

    bool shows(Aid aid) const { return !hidden.contains(aid); }
    bool hasSameAxes(const FigureStyle& other) const {
        return xAxis == other.xAxis && yAxis == other.yAxis && parameterXAxis == other.parameterXAxis &&
               parameterYAxis == other.parameterYAxis;
    }
    bool operator==(const FigureStyle&) const = default;
};

} // namespace hullfit
