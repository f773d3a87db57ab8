#include "core/study/tool_examples.h"

namespace hullfit {
namespace {

QString typed(const char* text) {
    return QString::fromUtf8(text);
}

InputText exampleInput(const char* name, const char* range, const char* mean, const char* sigma) {
    return {typed(name), typed(range), typed(mean), typed(sigma)};
}

// One caliper measures both lengths, so only their errors may go together.
BudgetSettings densityOfCylinder() {
    return {.formula = typed("4*m / (pi * d^2 * h)"),
            .inputs = {exampleInput("m", "42.40 ± 0.15", "42.40 ± 0.02", "0.05"),
                       exampleInput("d", "2.000 ± 0.010", "2.000 ± 0.002", "0.004"),
                       exampleInput("h", "5.000 ± 0.010", "5.000 ± 0.002", "0.004")},
            .usual = Dependence::Independent,
            .pairs = {{{typed("d"), typed("h")}, Dependence::Unknown}}};
}

BudgetSettings activityOfDose() {
    return {.formula = typed("share * A * exp(-k*t)"),
            .inputs = {exampleInput("share", "0.25 ± 2%", "0.25 ± 0.001", "0.002"),
                       {.name = typed("A"), .isFitted = true},
                       {.name = typed("k"), .isFitted = true},
                       exampleInput("t", "8 ± 0.25", "8 ± 0.05", "0.1")},
            .usual = Dependence::Independent};
}

// The signal is 100 / (1 + r²) from a source at (3.6, 2.3).
LocationSettings sensorsAroundLeak() {
    LocationSettings location;
    for (const QString& row :
         typed("0 0 5.2;4 -0.5 11.1;8 0.5 4.2;0.5 3.5 8.3;5 3 29.0;8.5 4.5 3.4;2 6 5.8;6 6.5 4.1").split(u';')) {
        const QStringList cells = row.split(u' ');
        location.sensors.push_back({cells[0], cells[1], cells[2], typed("0.6")});
    }
    return location;
}

} // namespace

ToolSettings entriesOfExample(const QString& name) {
    ToolSettings tools;
    if (name == u"budget") {
        tools.budget = densityOfCylinder();
    } else if (name == u"budget-from-fit") {
        tools.budget = activityOfDose();
    } else if (name == u"repeated") {
        tools.sample.readings = typed("9.79 ± 0.04;9.83 ± 0.04;9.80 ± 0.03;9.82 ± 0.02;9.78 ± 0.05;9.84 ± 0.05;"
                                      "9.81 ± 0.03;9.90 ± 0.03;9.80 ± 0.02")
                                    .split(u';');
    } else if (name == u"acceptance") {
        tools.acceptance = {
            .limit = typed("1"),
            .risk = typed("1e-6"),
            .counts = typed("10, 40, 100, 1000"),
            .readings =
                typed("0.04 -0.11 0.09 0.02 -0.05 0.13 -0.08 0.01 0.06 -0.14 0.10 -0.02 0.07 -0.06 0.15 0.00 "
                      "-0.09 0.03 -0.04 0.08")
                    .split(u' ')};
    } else if (name == u"total") {
        tools.total = {typed("0.5"), typed("1%"), typed("20")};
    } else if (name == u"source") {
        tools.location = sensorsAroundLeak();
    }
    return tools;
}

} // namespace hullfit
