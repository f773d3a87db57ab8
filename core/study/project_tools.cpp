#include "core/study/project_tools.h"

#include "core/study/tool_text.h"

namespace hullfit {
namespace {

template <typename Owner, std::size_t Size>
using Entries = std::array<std::pair<const char*, QString Owner::*>, Size>;

constexpr Entries<BudgetSettings, 2> kBudgetEntries{
    {{"formula", &BudgetSettings::formula}, {"tolerance", &BudgetSettings::tolerance}}};

constexpr Entries<InputText, 5> kInputEntries{{
    {"name", &InputText::name},
    {"range", &InputText::range},
    {"mean", &InputText::mean},
    {"sigma", &InputText::sigma},
    {"levels", &InputText::levels},
}};

constexpr Entries<AcceptanceSettings, 5> kAcceptanceEntries{{
    {"limit", &AcceptanceSettings::limit},
    {"risk", &AcceptanceSettings::risk},
    {"confidence", &AcceptanceSettings::confidence},
    {"mean", &AcceptanceSettings::mean},
    {"n", &AcceptanceSettings::counts},
}};

constexpr Entries<TotalSettings, 3> kTotalEntries{{
    {"absolute", &TotalSettings::absolute},
    {"relative", &TotalSettings::relative},
    {"n", &TotalSettings::count},
}};

constexpr Entries<SensorText, 4> kSensorEntries{{
    {"x", &SensorText::x},
    {"y", &SensorText::y},
    {"signal", &SensorText::signal},
    {"dsignal", &SensorText::bound},
}};

template <typename Owner, std::size_t Size>
void writeEntries(JsonWriter& json, const Owner& owner, const Entries<Owner, Size>& entries) {
    for (const auto& [name, member] : entries) {
        if (!(owner.*member).isEmpty()) {
            json.key(name).string(owner.*member);
        }
    }
}

template <typename Owner, std::size_t Size>
Owner readEntries(const JsonField& json, const Entries<Owner, Size>& entries) {
    Owner owner;
    for (const auto& [name, member] : entries) {
        owner.*member = json[name].isAbsent() ? QString() : json[name].string();
    }
    return owner;
}

void writeTypedReadings(JsonWriter& json, const QStringList& readings) {
    json.key("readings").array([&] {
        for (const QString& reading : readings) {
            json.string(reading);
        }
    });
}

QStringList readTypedReadings(const JsonField& json) {
    QStringList readings;
    json["readings"].forEachString([&readings](const QString& reading) { readings << reading; });
    return readings;
}

void writeBudget(JsonWriter& json, const BudgetSettings& budget) {
    writeEntries(json, budget, kBudgetEntries);
    json.key("dependence").string(nameOf(budget.usual));
    json.key("pairs").array([&] {
        for (const auto& pair : budget.pairs) {
            json.array([&] {
                json.string(pair.first.first);
                json.string(pair.first.second);
                json.string(nameOf(pair.second));
            });
        }
    });
    json.key("inputs").array([&] {
        for (const InputText& input : budget.inputs) {
            json.newLine().object([&] {
                writeEntries(json, input, kInputEntries);
                json.key("fitted").boolean(input.isFitted);
            });
        }
    });
}

BudgetSettings readBudget(const JsonField& json) {
    BudgetSettings budget = readEntries(json, kBudgetEntries);
    budget.usual = json["dependence"].parsed(parseDependence);
    if (budget.usual != Dependence::Unknown && budget.usual != Dependence::Independent) {
        json["dependence"].refuse();
    }
    for (const JsonField& pair : json["pairs"].elements()) {
        const std::vector<JsonField> parts = pair.elements();
        if (parts.size() != 3) {
            pair.refuse();
        }
        const QString first = parts[0].string();
        const QString second = parts[1].string();
        budget.pairs[{std::min(first, second), std::max(first, second)}] = parts[2].parsed(parseDependence);
    }
    for (const JsonField& input : json["inputs"].elements()) {
        budget.inputs.push_back(readEntries(input, kInputEntries));
        budget.inputs.back().isFitted = input["fitted"].boolean();
    }
    return budget;
}

} // namespace

void writeTools(JsonWriter& json, const ToolSettings& tools) {
    const auto section = [&](Tool tool, const char* name, const auto& body) {
        if (tools.isUsed(tool)) {
            json.newLine().key(name).object(body);
        }
    };
    section(Tool::Budget, "budget", [&] { writeBudget(json, tools.budget); });
    section(Tool::Sample, "sample", [&] {
        json.key("uses_measurements").boolean(tools.sample.usesMeasurements);
        writeTypedReadings(json, tools.sample.readings);
    });
    section(Tool::Acceptance, "acceptance", [&] {
        writeEntries(json, tools.acceptance, kAcceptanceEntries);
        writeTypedReadings(json, tools.acceptance.readings);
    });
    section(Tool::Total, "total", [&] { writeEntries(json, tools.total, kTotalEntries); });
    section(Tool::Location, "location", [&] {
        json.key("sensors").array([&] {
            for (const SensorText& sensor : tools.location.sensors) {
                json.newLine().object([&] { writeEntries(json, sensor, kSensorEntries); });
            }
        });
    });
}

ToolSettings readTools(const JsonField& json) {
    ToolSettings tools;
    if (const JsonField budget = json["budget"]; !budget.isAbsent()) {
        tools.budget = readBudget(budget);
    }
    if (const JsonField sample = json["sample"]; !sample.isAbsent()) {
        tools.sample = {sample["uses_measurements"].boolean(), readTypedReadings(sample)};
    }
    if (const JsonField acceptance = json["acceptance"]; !acceptance.isAbsent()) {
        tools.acceptance = readEntries(acceptance, kAcceptanceEntries);
        tools.acceptance.readings = readTypedReadings(acceptance);
    }
    if (const JsonField total = json["total"]; !total.isAbsent()) {
        tools.total = readEntries(total, kTotalEntries);
    }
    if (const JsonField location = json["location"]; !location.isAbsent()) {
        for (const JsonField& sensor : location["sensors"].elements()) {
            tools.location.sensors.push_back(readEntries(sensor, kSensorEntries));
        }
    }
    return tools;
}

} // namespace hullfit
