#include "core/output/result_json.h"

#include "core/output/answer_json.h"
#include "core/output/json_parts.h"
#include "core/output/noise_json.h"
#include "core/output/wording.h"
#include "core/study/options.h"
#include "core/text/json_writer.h"

namespace hullfit {
namespace {

void writeNames(JsonWriter& json, const std::vector<std::string>& names) {
    json.array([&] {
        for (const std::string& name : names) {
            json.string(name);
        }
    });
}

void writeParameterList(JsonWriter& json, const char* key, const Model& model,
                        const std::vector<std::size_t>& list) {
    if (!list.empty()) {
        json.key(key).array([&] {
            for (const std::size_t parameter : list) {
                json.string(model.parameters[parameter]);
            }
        });
    }
}

void writeOutlines(JsonWriter& json, const std::vector<Outline>& outlines, std::vector<Line> Outline::* part) {
    json.array([&] {
        for (const Outline& outline : outlines) {
            json.array([&] {
                for (const Line& line : outline.*part) {
                    json.array([&] {
                        json.number(line.slope);
                        json.number(line.intercept);
                    });
                }
            });
        }
    });
}

// An answer that a cancelled run never reached says nothing.
Range answerAt(const std::vector<Range>& answers, std::size_t index) {
    return index < answers.size() ? answers[index] : Range::whole();
}

void writePredictions(JsonWriter& json, const SolutionSet& set, const Result& result) {
    const std::size_t count = result.model().dataSetCount();
    json.key("predictions").array([&] {
        for (std::size_t i = 0; i < result.options.predictAt.size() * count; ++i) {
            json.object([&] {
                writeDataSetOfAnswer(json, result.model(), i);
                json.key("x").number(result.options.predictAt[i / count]);
                json.key("y").outerRange(set.isEmpty() ? Range() : answerAt(set.predictions, i));
            });
        }
    });
}

void writeBounds(JsonWriter& json, const SolutionSet& set, const Model& model) {
    writeHull(json.key("hull"), model, set.hull);
    if (const std::optional<Hull>& inner = set.inner) {
        writeByParameter(json.key("inner"), model, [&](std::size_t i) { json.innerRange((*inner)[i]); });
    }
    if (set.withoutShared) {
        writeHull(json.key("without_shared"), model, *set.withoutShared);
    }
    if (set.pieces.size() > 1) {
        json.key("pieces").array([&] {
            for (const Hull& piece : set.pieces) {
                writeHull(json, model, piece);
            }
        });
    }
}

void writeSet(JsonWriter& json, const SolutionSet& set, const Result& result) {
    json.key("status").string(nameOf(set.status));
    if (set.isEmpty()) {
        return;
    }
    writeBounds(json, set, result.model());
    if (result.solver == Solver::Exact && !set.regions.empty()) {
        std::vector<Outline> outlines;
        std::ranges::transform(set.regions, std::back_inserter(outlines), &Region::outline);
        writeOutlines(json.key("polygons"), outlines, &Outline::vertices);
        if (!isBounded(set.hull)) {
            writeOutlines(json.key("rays"), outlines, &Outline::rays);
        }
    }
    if (!set.predictions.empty()) {
        writePredictions(json, set, result);
    }
}

void writeOutliers(JsonWriter& json, const Outliers& outliers, const Model& model) {
    json.key("count").integer(outliers.count);
    json.key("proven").boolean(outliers.isProven && outliers.isComplete);
    if (outliers.isAllowance) {
        json.key("fewest").integer(outliers.fewest);
    }
    writeRows(json.key("certain"), outliers.certain);
    writeRows(json.key("possible"), outliers.possible);
    if (outliers.count > 0) {
        json.key("status").string(nameOf(outliers.crude.status));
    }
    if (!outliers.crude.isEmpty()) {
        writeBounds(json, outliers.crude, model);
    }
}

void writeInflation(JsonWriter& json, const std::optional<Inflation>& inflation, const Model& model) {
    json.key("inflation").outerRange(inflation ? Range::of(inflation->factor) : Range());
    const Point estimate = inflation ? inflation->estimate.value_or(Point()) : Point();
    json.key("estimate");
    estimate.empty() ? json.null()
                     : writeByParameter(json, model, [&](std::size_t i) { json.number(estimate[i]); });
}

void writeLeastSquares(JsonWriter& json, const LeastSquares& fit, const Model& model) {
    writeByParameter(json.key("parameters"), model, [&](std::size_t i) {
        json.object([&] {
            json.key("value").number(fit.values[i]);
            json.key("sigma").number(fit.sigma(i));
        });
    });
    json.key("chi2").number(fit.chi2);
    json.key("dof").integer(fit.degreesOfFreedom);
}

void writeInversions(JsonWriter& json, const Result& result) {
    const std::size_t count = result.model().dataSetCount();
    for (std::size_t i = 0; i < result.options.invertAt.size() * count; ++i) {
        json.object([&] {
            writeDataSetOfAnswer(json, result.model(), i);
            writeEndsOf(json.key("y"), result.options.invertAt[i / count]);
            json.key("x").outerRange(answerAt(result.inversions, i));
            if (const auto near =
                    i < result.inversionsNearData.size() ? result.inversionsNearData[i] : std::nullopt) {
                json.key("x_near_data").outerRange(*near);
            }
        });
    }
}

void writeDirection(JsonWriter& json, const Direction& direction) {
    json.key("coefficients").array([&] {
        for (const Rational& coefficient : direction.coefficients) {
            json.number(coefficient.toDouble());
        }
    });
    json.key("range").outerRange(direction.range);
}

void writeAnswers(JsonWriter& json, const Result& result) {
    const FitOptions& options = result.options;
    if (!options.heldAt.empty()) {
        json.key("at").object([&] {
            for (const auto& held : options.heldAt) {
                json.key(held.first).number(held.second);
            }
        });
    }
    if (!options.invertAt.empty()) {
        json.key("inversions").array([&] { writeInversions(json, result); });
    }
    if (!options.derivations.empty()) {
        json.key("derived").object([&] {
            for (std::size_t i = 0; i < options.derivations.size(); ++i) {
                json.key(options.derivations[i].name).outerRange(answerAt(result.derived, i));
            }
        });
    }
    if (options.directionSteps > 0) {
        json.key("directions").array([&] {
            for (const Direction& direction : result.directions) {
                json.object([&] { writeDirection(json, direction); });
            }
        });
    }
}

void writeFurtherSets(JsonWriter& json, const Result& result) {
    if (const std::optional<Asymptote>& asymptote = result.asymptote) {
        json.key("asymptote").object([&json, &result, &run = *asymptote] {
            json.key("rows").integer(std::ssize(run.rows));
            writeRows(json.key("row_numbers"), run.rows);
            json.key("longest").boolean(run.isLongest);
            writeSet(json, run.set, result);
        });
    }
    if (!result.levels.empty()) {
        json.key("levels").array([&] {
            for (std::size_t i = 0; i < result.levels.size(); ++i) {
                json.object([&] {
                    json.key("level").number(result.problem.levels[i].confidence);
                    writeSet(json, result.levels[i], result);
                });
            }
        });
    }
    if (const std::optional<Mixed>& mixed = result.mixed) {
        json.key("mixed").object([&json, &result, &found = *mixed] {
            writeMixed(json, found, result);
            writeSet(json, found.set, result);
        });
    }
}

void writeFindings(JsonWriter& json, const Result& result) {
    const Model& model = result.model();
    json.key("verdict").string(nameOf(result.verdict));
    json.key("converged").boolean(result.converged);
    if (result.barelyFits()) {
        json.key("barely_fits").boolean(true);
    }
    writeParameterList(json, "confounded", model, result.confounded);
    writeParameterList(json, "needs_bounds", model, result.needBounds);
    if (result.betterOrigin) {
        json.key("subtract_from_x").number(*result.betterOrigin);
    }
    json.key("sets").object([&] {
        for (const SetKind kind : kSetKinds) {
            json.key(nameOf(kind)).object([&] { writeSet(json, result.set(kind), result); });
        }
    });
    json.key("outliers");
    result.outliers ? json.object([&] { writeOutliers(json, *result.outliers, model); }) : json.null();
    writeInflation(json, result.inflation, model);
    if (result.leastBound) {
        json.key("least_bound").outerRange(Range::of(*result.leastBound));
    }
    writeRows(json.key("support"), result.support);
    writePredictions(json, result.mixed ? result.mixed->set : result.quoted(), result);
    writeAnswers(json, result);
    writeFurtherSets(json, result);
    json.key("least_squares");
    result.leastSquares ? json.object([&] { writeLeastSquares(json, *result.leastSquares, model); }) : json.null();
}

void writeAssumption(JsonWriter& json, const Assumption& assumption, const Model& model) {
    constexpr std::array kReasons{"", "", "searched", "sign", "order", "alias", "period"};
    json.key("limits").object([&] {
        for (std::size_t j = 0; j < model.size(); ++j) {
            if (const Limits& limits = assumption.limits[j]; limits.chiefReason() != LimitReason::Proved) {
                json.key(model.parameters[j]).array([&] {
                    json.number(limits.range.lo);
                    json.number(limits.range.hi);
                });
            }
        }
    });
    json.key("reasons").object([&] {
        for (std::size_t j = 0; j < model.size(); ++j) {
            if (const Limits& limits = assumption.limits[j]; limits.isAssumed()) {
                json.key(model.parameters[j]).string(kReasons[static_cast<std::size_t>(limits.chiefReason())]);
            }
        }
    });
    json.key("isolated").boolean(assumption.isIsolated());
}

void writeKnowledge(JsonWriter& json, const Problem& problem, const FitSettings& settings) {
    if (const std::optional<Coverage>& coverage = problem.coverage) {
        json.key("coverage").object([&json, &known = *coverage] {
            json.key("confidence").number(known.confidence);
            json.key("factor").number(known.factor);
        });
    }
    for (const auto& [key, error] :
         {std::pair("shared_x", problem.sharedX), std::pair("shared_y", problem.sharedY)}) {
        if (!error.isZero()) {
            json.key(key).object([&json, &shared = error] {
                json.key("offset").number(shared.offset);
                json.key("gain").number(shared.gain);
            });
        }
    }
    if (!settings.constants.empty()) {
        json.key("constants").object([&] {
            for (const KnownConstant& constant : settings.constants) {
                json.key(constant.name).outerRange(Range::of(constant.range));
            }
        });
    }
    if (!settings.relations.empty()) {
        json.key("relations").array([&] {
            for (const QString& relation : settings.relations) {
                json.string(relation);
            }
        });
    }
}

void writeDataSets(JsonWriter& json, const Result& result, const DataSetLayout& layout) {
    const std::vector<std::vector<Row>> rows = result.problem.rowsOfDataSets();
    for (std::size_t set = 0; set < rows.size(); ++set) {
        json.object([&] {
            json.key("name").string(layout.names[set]);
            json.key("rows").integer(std::ssize(rows[set]));
            if (set < result.alone.size()) {
                json.key("alone").object([&, &alone = result.alone[set]] {
                    json.key("status").string(nameOf(alone.status));
                    alone.isEmpty() ? void() : writeHull(json.key("hull"), *layout.plain, alone.hull);
                });
            }
        });
    }
}

void writeCandidate(JsonWriter& json, const Candidate& candidate) {
    const Result none;
    const Result& result = candidate.result ? *candidate.result : none;
    json.key("model").string(candidate.result ? QString::fromStdString(result.model().text) : candidate.name);
    json.key("name").string(candidate.name);
    json.key("verdict").string(nameOf(Wording::verdict(result)));
    json.key("inflation").outerRange(result.inflation ? Range::of(result.inflation->factor) : Range());
    json.key("outliers");
    result.outliers ? json.integer(result.outliers->fewest) : json.null();
    json.key("outliers_proven").boolean(result.outliers && result.outliers->isProven);
    if (result.leastBound) {
        json.key("least_bound").outerRange(Range::of(*result.leastBound));
    }
    writeChoice(json, result, candidate.nested);
    if (const QString refusal = Wording::refusalOf(candidate); !refusal.isEmpty()) {
        json.key("error").string(refusal);
    }
}

void writeAxis(JsonWriter& json, const Setup& setup, AxisRoles Roles::* axis) {
    for (const Option& option : Option::all()) {
        if (option.access.axis == axis && option.isSetIn(setup)) {
            json.key(option.key()).string(option.access.write(setup).front());
        }
    }
}

} // namespace

void writeRoles(JsonWriter& json, const Roles& roles) {
    json.object([&] {
        writeAxis(json, {.roles = roles}, &Roles::x);
        writeAxis(json, {.roles = roles}, &Roles::y);
        if (!roles.sigmaY.isEmpty()) {
            json.key("sigma_y").string(roles.sigmaY);
        }
        if (!roles.sigmaX.isEmpty()) {
            json.key("sigma_x").string(roles.sigmaX);
        }
        if (!roles.sigmas.empty()) {
            json.key("sigmas").object([&] {
                for (const AxisRoles& sigma : roles.sigmas) {
                    json.key(sigma.column.toStdString()).string(sigma.bound);
                }
            });
        }
        if (!roles.group.isEmpty()) {
            json.key("group").string(roles.group);
        }
        if (!roles.computed.empty()) {
            json.key("computed").object([&] {
                for (const ComputedRole& computed : roles.computed) {
                    json.key(computed.name.toStdString()).string(computed.formula);
                }
            });
        }
        if (!roles.errors.empty()) {
            json.key("errors").array([&] {
                for (const AxisRoles& error : roles.errors) {
                    json.object([&] { writeAxis(json, {.roles = {error}}, &Roles::x); });
                }
            });
        }
        if (!roles.others.empty()) {
            json.key("others").array([&] {
                for (const AxisRoles& other : roles.others) {
                    json.object([&] { writeAxis(json, {.roles = {other}}, &Roles::x); });
                }
            });
        }
    });
}

std::string resultToJson(const QString& file, const Scene& scene) {
    const Result& result = scene.analysis->result.asPosed();
    const Roles& roles = scene.study.source->roles;
    const Measurements& measurements = scene.measurements;
    const RowSet& edited = scene.edited;
    const Model& model = result.model();
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kJsonFormat);
        json.key("file").string(file);
        json.key("model").string(model.text);
        if (!model.isLine()) {
            writeNames(json.key("parameters"), model.parameters);
            writeNames(json.key("variables"), model.variables);
        }
        json.key("solver").string(nameOf(result.solver));
        writeRoles(json.key("columns"), roles);
        json.key("rows").integer(result.problem.size());
        writeRows(json.key("skipped"), measurements.skipped.rows());
        if (const std::vector<QString>& conditions = scene.study.settings.where; !conditions.empty()) {
            json.key("where").array([&] {
                std::ranges::for_each(conditions, [&json](const QString& condition) { json.string(condition); });
            });
        }
        if (!edited.isEmpty() || !measurements.deleted.isEmpty()) {
            writeRows(json.key("edited"), edited.rows());
            writeRows(json.key("deleted"), measurements.deleted.rows());
        }
        if (const std::optional<DataSetLayout>& layout = model.dataSets) {
            json.key("groups").array([&json, &result, &sets = *layout] { writeDataSets(json, result, sets); });
        }
        if (scene.comparison) {
            json.key("comparison").array([&] {
                for (const Candidate& candidate : *scene.comparison) {
                    json.object([&] { writeCandidate(json, candidate); });
                }
            });
        }
        writeKnowledge(json, result.problem, scene.study.settings);
        json.key("answer").object([&] { writeAnswer(json, scene.analysis->result); });
        writeFindings(json, result);
        if (result.local && result.local->assumption) {
            json.key("local").object([&json, &local = *result.local, &assumption = *result.local->assumption] {
                writeAssumption(json, assumption, local.model());
                writeFindings(json, local);
            });
        } else if (result.assumption) {
            json.key("adopted").object(
                [&json, &model, &assumption = *result.assumption] { writeAssumption(json, assumption, model); });
        }
    });
    return json.text();
}

std::string errorToJson(const QString& file, const QString& message) {
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kJsonFormat);
        json.key("file").string(file);
        json.key("error").string(message);
    });
    return json.text();
}

} // namespace hullfit
