#include "core/io/result_json.h"

#include "core/io/json_writer.h"
#include "core/io/role_options.h"

namespace hullfit {
namespace {

const char* nameOf(SetStatus status) {
    constexpr std::array kNames{"nonempty", "empty", "undecided"};
    return kNames[static_cast<std::size_t>(status)];
}

const char* nameOf(Verdict verdict) {
    constexpr std::array kNames{"consistent", "inconsistent", "undecided"};
    return kNames[static_cast<std::size_t>(verdict)];
}

void writeRows(JsonWriter& json, const std::vector<Row>& rows) {
    json.array([&] {
        for (const Row row : rows) {
            json.integer(std::int64_t{row} + 1);
        }
    });
}

void writeHull(JsonWriter& json, const Hull& hull) {
    json.key("hull").object([&] {
        json.key("a").outerRange(hull[kSlope]);
        json.key("b").outerRange(hull[kIntercept]);
    });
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

void writePredictions(JsonWriter& json, const SolutionSet& set, const FitOptions& options) {
    json.key("predictions").array([&] {
        for (std::size_t i = 0; i < options.predictAt.size(); ++i) {
            json.object([&] {
                json.key("x").number(options.predictAt[i]);
                json.key("y").outerRange(set.isEmpty() ? Range() : set.predictions[i]);
            });
        }
    });
}

void writeSet(JsonWriter& json, const SolutionSet& set, const Result& result) {
    json.key("status").string(nameOf(set.status));
    if (set.isEmpty()) {
        return;
    }
    writeHull(json, set.hull);
    if (const std::optional<Hull>& inner = set.inner) {
        json.key("inner").object([&] {
            json.key("a").innerRange((*inner)[kSlope]);
            json.key("b").innerRange((*inner)[kIntercept]);
        });
    }
    if (result.solver == Solver::Exact) {
        std::vector<Outline> outlines;
        std::ranges::transform(set.regions, std::back_inserter(outlines), &Region::outline);
        writeOutlines(json.key("polygons"), outlines, &Outline::vertices);
        if (!set.hull[kSlope].isBounded() || !set.hull[kIntercept].isBounded()) {
            writeOutlines(json.key("rays"), outlines, &Outline::rays);
        }
    }
    if (!result.options.predictAt.empty()) {
        writePredictions(json, set, result.options);
    }
}

void writeOutliers(JsonWriter& json, const Outliers& outliers) {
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
        writeHull(json, outliers.crude.hull);
    }
}

void writeInflation(JsonWriter& json, const std::optional<Inflation>& inflation) {
    json.key("inflation").outerRange(inflation ? Range::of(inflation->factor) : Range());
    const std::optional<Point> estimate = inflation ? inflation->estimate : std::nullopt;
    if (!estimate) {
        json.key("estimate").null();
        return;
    }
    json.key("estimate").object([&] {
        json.key("a").number((*estimate)[kSlope]);
        json.key("b").number((*estimate)[kIntercept]);
    });
}

void writeLeastSquares(JsonWriter& json, const LineFit& fit) {
    const auto writeParameter = [&json](std::string_view name, double value, double sigma) {
        json.key(name).object([&] {
            json.key("value").number(value);
            json.key("sigma").number(sigma);
        });
    };
    json.key("parameters").object([&] {
        writeParameter("a", fit.line.slope, fit.slopeSigma);
        writeParameter("b", fit.line.intercept, fit.sigmaAt(0));
    });
    json.key("chi2").number(fit.chi2);
    json.key("dof").integer(fit.degreesOfFreedom);
}

void writeAxis(JsonWriter& json, const AxisRoles& roles, const std::string& letter) {
    for (auto [name, role] : roleOptions(letter)) {
        if (!(roles.*role).isEmpty()) {
            std::ranges::replace(name, '-', '_');
            json.key(name).string(roles.*role);
        }
    }
}

} // namespace

const char* nameOf(SetKind kind) {
    constexpr std::array kNames{"united", "tolerable", "controllable"};
    return kNames[static_cast<std::size_t>(kind)];
}

const char* nameOf(Solver solver) {
    constexpr std::array kNames{"auto", "exact", "slicing"};
    return kNames[static_cast<std::size_t>(solver)];
}

const char* nameOf(TimeKind kind) {
    constexpr std::array kNames{"none", "time", "date"};
    return kNames[static_cast<std::size_t>(kind)];
}

void writeRoles(JsonWriter& json, const Roles& roles) {
    json.object([&] {
        writeAxis(json, roles.x, "x");
        writeAxis(json, roles.y, "y");
    });
}

std::string resultToJson(const QString& file, const Roles& roles, const Measurements& measurements,
                         const RowSet& edited, const Result& result) {
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kJsonFormat);
        json.key("file").string(file);
        json.key("model").string("a*x + b");
        json.key("solver").string(nameOf(result.solver));
        writeRoles(json.key("columns"), roles);
        json.key("rows").integer(result.problem.size());
        writeRows(json.key("skipped"), measurements.skipped.rows());
        if (!edited.isEmpty() || !measurements.deleted.isEmpty()) {
            writeRows(json.key("edited"), edited.rows());
            writeRows(json.key("deleted"), measurements.deleted.rows());
        }
        json.key("verdict").string(nameOf(result.verdict));
        json.key("converged").boolean(result.converged);
        json.key("sets").object([&] {
            for (const SetKind kind : kSetKinds) {
                json.key(nameOf(kind)).object([&] { writeSet(json, result.set(kind), result); });
            }
        });
        json.key("outliers");
        result.outliers ? json.object([&] { writeOutliers(json, *result.outliers); }) : json.null();
        writeInflation(json, result.inflation);
        writeRows(json.key("support"), result.support);
        writePredictions(json, result.quoted(), result.options);
        json.key("least_squares");
        result.lineFit ? json.object([&] { writeLeastSquares(json, *result.lineFit); }) : json.null();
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
