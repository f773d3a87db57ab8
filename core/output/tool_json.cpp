#include "core/output/tool_json.h"

#include "core/interval/printing.h"
#include "core/output/answer_json.h"
#include "core/output/budget_findings.h"
#include "core/output/result_json.h"
#include "core/output/tool_wording.h"
#include "core/study/error_kinds.h"

namespace hullfit {
namespace {

void writeInnerOrNull(JsonWriter& json, const Range& range) {
    range.isEmpty() ? json.null() : json.innerRange(range);
}

void writeExtent(JsonWriter& json, const Extent& extent) {
    json.key("range").outerRange(extent.outer);
    writeInnerOrNull(json.key("inner"), extent.inner);
}

void writeSumSigma(JsonWriter& json, const SumSigma& sigma) {
    json.object([&] {
        json.key("independent").number(printableAbove(Rational(sigma.independent)));
        json.key("worst_case").number(printableAbove(Rational(sigma.worstCase)));
        json.key("value").number(printableAbove(Rational(sigma.stated)));
        json.key("attained").number(sigma.attained);
        json.key("closed_form").boolean(sigma.isClosedForm);
        json.key("first_order").boolean(true);
    });
}

void writeScatter(JsonWriter& json, const BudgetOutcome& outcome) {
    const Propagation& found = outcome.propagation;
    json.key("sigma");
    found.sigma ? writeSumSigma(json, *found.sigma) : json.null();
    json.key("contributions").object([&] {
        for (const Contribution& contribution : found.contributions) {
            if (contribution.sigma) {
                json.key(ToolWording::nameOf(contribution, outcome.budget).toStdString())
                    .number(*contribution.sigma);
            }
        }
    });
}

void writeQuadraticMean(JsonWriter& json, const QuadraticMean& mean) {
    json.object([&] {
        json.key("pairwise").outerRange(mean.pairwise);
        json.key("eigen").outerRange(mean.eigen);
        json.key("best").outerRange(mean.best);
        json.key("is_quadratic").boolean(mean.isQuadratic);
    });
}

void writeSwings(JsonWriter& json, const BudgetOutcome& outcome) {
    json.key("swings").object([&] {
        for (const Contribution& contribution : outcome.propagation.contributions) {
            json.key(ToolWording::nameOf(contribution, outcome.budget).toStdString())
                .outerRange(contribution.swing.isEmpty() ? Range() : Range::of(contribution.swing));
        }
    });
}

void writeFitOfBudget(JsonWriter& json, const Budget& budget, bool isProved) {
    json.key("fit").object([&] {
        json.key("model").string(budget.fit->model().text);
        json.key("parameters").array([&] {
            for (std::size_t i = 0; i < budget.inputs.size(); ++i) {
                if (budget.inputs[i].parameter) {
                    json.string(budget.formula.symbols[i].name);
                }
            }
        });
        if (const std::optional<Coverage>& coverage = budget.fit->problem.coverage) {
            json.key("confidence").number(coverage->confidence);
        }
        json.key("set").string(budget.fit->mixed ? "confidence" : (budget.fit->hasCrudeSet() ? "crude" : "united"));
        json.key("status").string(nameOf(budget.fit->answeringSet().status));
        Conditions conditions = Conditions::of(*budget.fit);
        conditions.isUnproved |= !isProved;
        writeConditions(json, conditions);
    });
}

void writeOutcome(JsonWriter& json, const BudgetOutcome& outcome) {
    const Propagation& found = outcome.propagation;
    json.key("formula").string(outcome.formula);
    json.key("value");
    found.value ? json.number(*found.value) : json.null();
    writeExtent(json, found.range);
    json.key("mean").outerRange(found.mean);
    json.key("quadratic_mean");
    found.quadratic ? writeQuadraticMean(json, *found.quadratic) : json.null();
    if (outcome.budget.hasScatter()) {
        writeScatter(json, outcome);
    }
    writeSwings(json, outcome);
    json.key("levels").array([&] {
        for (const auto& level : found.levels) {
            json.object([&] {
                json.key("level").number(level.first);
                writeExtent(json, level.second);
            });
        }
    });
    if (outcome.budget.fit) {
        writeFitOfBudget(json, outcome.budget, found.isProved);
    }
    writeConditions(json, BudgetFindings(outcome).conditions());
    json.key("converged").boolean(found.converged);
    json.key("may_be_undefined").boolean(found.mayBeUndefined);
}

void writeOutcome(JsonWriter& json, const SampleOutcome& outcome) {
    const SampleStatistics& found = outcome.statistics;
    json.key("rows").integer(found.size);
    if (outcome.omitsRandomError) {
        json.key("omits_noise").boolean(true);
    }
    json.key("intersection").outerRange(found.intersection);
    json.key("mean").outerRange(found.mean);
    json.key("median").outerRange(found.median);
    json.key("variance").outerRange(found.variance);
    json.key("variance_exact").boolean(found.isVarianceExact);
    writeInnerOrNull(json.key("variance_inner"), found.varianceAttained);
    json.key("mode").object([&] {
        json.key("count").integer(found.modeCount);
        json.key("ranges").array([&] {
            for (const Range& range : found.modeRanges) {
                json.outerRange(range);
            }
        });
    });
}

void writeThreshold(JsonWriter& json, std::uint64_t count, const std::optional<Interval>& threshold) {
    json.key("n").integer(static_cast<std::int64_t>(count));
    json.key("t");
    threshold ? json.number(printableBelow(Rational(threshold->lo))) : json.null();
}

void writeOutcome(JsonWriter& json, const AcceptanceOutcome& outcome) {
    const AcceptanceQuestion& question = outcome.question;
    json.key("limit").number(question.rule.limit);
    json.key("risk").number(question.rule.risk);
    json.key("confidence").number(question.rule.confidence);
    json.key("mean").number(question.rule.mean);
    json.key("fewest").integer(static_cast<std::int64_t>(fewestReadings(question.rule)));
    json.key("thresholds").array([&] {
        for (std::size_t i = 0; i < question.counts.size(); ++i) {
            json.object([&] { writeThreshold(json, question.counts[i], outcome.thresholds[i]); });
        }
        if (question.counts.empty()) {
            json.object([&] { writeThreshold(json, question.readings, outcome.thresholdOfReadings); });
        }
    });
    if (outcome.isAccepted) {
        json.key("accepted").boolean(*outcome.isAccepted);
        json.key("readings").object([&] {
            writeThreshold(json, question.readings, outcome.thresholdOfReadings);
            json.key("largest").number(question.largest);
        });
    }
}

// A short decimal such as 0.01 stays as it was typed.
double allowanceOf(const Rational& exact) {
    const double nearest = exact.toDouble();
    return std::isfinite(nearest) && Rational(Decimal::shortest(nearest)) == exact ? nearest
                                                                                   : printableBelow(exact);
}

void writeOutcome(JsonWriter& json, const TotalOutcome& outcome) {
    json.key("n").integer(static_cast<std::int64_t>(outcome.question.count));
    json.key("absolute").number(allowanceOf(outcome.each.absolute));
    json.key("relative").number(allowanceOf(outcome.each.relative));
}

template <typename Pair, typename WriteOne>
void writePairsOf(JsonWriter& json, const std::vector<Pair>& pairs, WriteOne writeOne) {
    json.array([&] {
        for (const Pair& pair : pairs) {
            json.array([&] { std::ranges::for_each(pair, writeOne); });
        }
    });
}

void writeOutcome(JsonWriter& json, const LocationOutcome& outcome) {
    const Location& found = outcome.location;
    const auto writeCoordinate = [&json](double value) { json.number(value); };
    json.key("sensors").integer(std::ssize(outcome.sensors));
    json.key("status").string(nameOf(found.status));
    writePairsOf(json.key("polygon"), found.vertices, writeCoordinate);
    if (!found.rays.empty()) {
        writePairsOf(json.key("rays"), found.rays, writeCoordinate);
    }
    json.key("hull");
    found.status == SetStatus::Empty ? json.null() : json.object([&] {
        json.key("x").outerRange(found.x);
        json.key("y").outerRange(found.y);
    });
    writePairsOf(json.key("decisive"), found.decisive,
                 [&json](std::size_t sensor) { json.integer(static_cast<std::int64_t>(sensor) + 1); });
}

void writeCoverageOfSample(JsonWriter& json, const Scene& scene) {
    const FitSettings settings = withLimitsOnly(scene.measurements, scene.study.settings);
    if (const std::optional<Coverage>& coverage = settings.found.coverage) {
        json.key("coverage").object([&] {
            json.key("confidence").number(coverage->confidence);
            json.key("factor").number(coverage->factor);
        });
    } else if (const std::optional<Decimal> sigmas = scene.measurements.leastSigmas();
               sigmas || settings.coverage) {
        json.key("sigma_multiple").number(sigmas.value_or(Decimal(1)) * settings.factor());
    }
}

} // namespace

std::string toolToJson(const QString& file, const Scene& scene, const ToolOutcome& outcome) {
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kJsonFormat);
        if (!file.isEmpty()) {
            json.key("file").string(file);
        }
        if (dependsOnFit(toolOf(outcome), scene.study.tools)) {
            writeRoles(json.key("columns"), scene.study.source->roles);
            json.key("skipped").array([&] {
                for (const Row row : scene.measurements.skipped.rows()) {
                    json.integer(std::int64_t{row} + 1);
                }
            });
            if (toolOf(outcome) == Tool::Sample) {
                writeCoverageOfSample(json, scene);
            }
        }
        std::visit([&json](const auto& one) { writeOutcome(json, one); }, outcome);
    });
    return json.text();
}

} // namespace hullfit
