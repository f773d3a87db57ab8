// The calculations beside the fit, as they are typed on the command line, in the window and in projects. All is
// kept as text, so a half-finished entry is never lost. An empty text is one that was left out.
#pragma once

#include "core/propagate/dependence.h"

#include <QStringList>

#include <array>
#include <map>
#include <memory>
#include <optional>

namespace hullfit {

enum class Tool : std::uint8_t { Budget, Sample, Acceptance, Total, Location };

inline constexpr std::array<Tool, 5> kTools{Tool::Budget, Tool::Sample, Tool::Acceptance, Tool::Total,
                                            Tool::Location};

struct InputText {
    QString name;
    QString range;         ///< `V+-BOUND`, `V±2%`, `LO:HI`, or with a σ a bare `V`.
    QString mean;          ///< `V`, `V+-BOUND` or `LO:HI`.
    QString sigma;         ///< A number, or a percentage of the value.
    QString levels;        ///< `P=RANGE; P=RANGE`.
    bool isFitted = false; ///< It is the fit's parameter of that name, and the other members are ignored.

    bool operator==(const InputText&) const = default;
};

struct BudgetSettings {
    QString formula;
    std::vector<InputText> inputs; ///< Those that the formula does not name are kept and ignored.
    Dependence usual = Dependence::Unknown;
    /// The pairs of another kind, each with the lesser name first.
    std::map<std::pair<QString, QString>, Dependence> pairs;
    QString tolerance;

    bool operator==(const BudgetSettings&) const = default;
};

struct SampleSettings {
    bool usesMeasurements = false; ///< The readings are the y of the fit's rows in use, and not those below.
    QStringList readings;          ///< Each `V+-BOUND`, `V±2%` or `LO:HI`.

    bool operator==(const SampleSettings&) const = default;
};

struct AcceptanceSettings {
    QString limit;
    QString risk;
    QString confidence;
    QString mean;
    QString counts;       ///< Such as `10, 40, 100`.
    QStringList readings; ///< Each `V`, `V+-BOUND` or `LO:HI`, of which the upper end counts.

    bool operator==(const AcceptanceSettings&) const = default;
};

struct TotalSettings {
    QString absolute;
    QString relative; ///< `0.01` or `1%`.
    QString count;

    bool operator==(const TotalSettings&) const = default;
};

struct SensorText {
    QString x;
    QString y;
    QString signal;
    QString bound; ///< Of the signal.

    bool operator==(const SensorText&) const = default;
};

struct LocationSettings {
    std::vector<SensorText> sensors;

    bool operator==(const LocationSettings&) const = default;
};

class SampleSheet;

/// The table of unknown samples.
struct UnknownsSettings {
    std::shared_ptr<const SampleSheet> sheet; ///< Null while it has no rows.
    int column = -1;                          ///< Of the readings, unless Hullfit is to find it.

    bool operator==(const UnknownsSettings&) const = default;
};

struct ToolSettings {
    BudgetSettings budget;
    SampleSettings sample;
    AcceptanceSettings acceptance;
    TotalSettings total;
    LocationSettings location;
    UnknownsSettings unknowns; ///< No tool, but the fit knows as little of them.

    /// Something has been typed for it, so it has a section in projects and reports.
    bool isUsed(Tool tool) const {
        const std::array isBlank{budget == BudgetSettings(), sample == SampleSettings(),
                                 acceptance == AcceptanceSettings(), total == TotalSettings(),
                                 location == LocationSettings()};
        return !isBlank[static_cast<std::size_t>(tool)];
    }
    bool isAnyUsed() const { return *this != ToolSettings{.unknowns = unknowns}; }
    bool operator==(const ToolSettings&) const = default;
};

} // namespace hullfit
