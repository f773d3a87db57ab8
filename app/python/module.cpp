// `hullfit._core`: turns Python's values into a request, and its outcome back. `_core.pyi` has the signatures.
#include "app/python/curves.h"
#include "app/python/waiting.h"
#include "core/command/run_command.h"
#include "core/output/data_notes.h"
#include "core/output/text_summary.h"
#include "core/output/tool_wording.h"
#include "core/table/cells/column_names.h"
#include "core/text/files.h"
#include "core/text/math_text.h"
#include "core/text/paths.h"

#include <pybind11/pybind11.h>

#include "core/output/answer_json.h"
#include "core/study/noisy_views.h"
#include <QThread>

namespace py = pybind11;

namespace hullfit {
namespace {

using GivenTables = std::map<QString, std::vector<GivenColumn>>;

struct Reply : CommandOutcome {
    std::string json; ///< Made with the outcome, since every attribute reads it.
};

std::string bytesOf(const py::handle& text, const char* errors) {
    return py::bytes(text.attr("encode")("utf-8", errors));
}

QString toQt(const py::handle& text) {
    return fromNativeText(bytesOf(text, "surrogateescape"));
}

py::str toPython(const QString& text) {
    return text.toStdString();
}

py::str shown(const QString& text) {
    return toPython(mathAsPlainText(text));
}

py::bytes asBytes(const std::vector<double>& values) {
    return {std::bit_cast<const char*>(values.data()), values.size() * sizeof(double)};
}

template <typename Number>
std::span<const Number> numbersIn(const py::buffer_info& buffer) {
    if (buffer.ndim != 1 || buffer.itemsize != sizeof(Number) ||
        (buffer.size > 1 && buffer.strides[0] != buffer.itemsize)) {
        throw py::type_error("A column must be one contiguous run of numbers.");
    }
    return {static_cast<const Number*>(buffer.ptr), static_cast<std::size_t>(buffer.size)};
}

// A buffer that is `held` can neither move nor shrink.
GivenColumn columnOf(const py::tuple& pair, std::vector<py::buffer_info>& held) {
    GivenColumn column{bytesOf(pair[0], "replace")};
    if (py::isinstance<py::list>(pair[1])) {
        auto& cells = column.cells.emplace<std::vector<GivenColumn::Cell>>();
        for (const py::handle cell : py::list(pair[1])) {
            if (py::isinstance<py::str>(cell)) {
                cells.emplace_back(bytesOf(cell, "replace"));
            } else if (py::isinstance<py::bytes>(cell)) {
                cells.emplace_back(GivenColumn::Number{cell.cast<std::string>()});
            } else {
                cells.emplace_back(cell.cast<double>());
            }
        }
        return column;
    }
    const py::buffer_info& buffer = held.emplace_back(py::buffer(pair[1]).request());
    if (buffer.format == "d") {
        column.cells = numbersIn<double>(buffer);
    } else if (buffer.format == "f") {
        column.cells = numbersIn<float>(buffer);
    } else if (buffer.format == "l" || buffer.format == "q") {
        column.cells = numbersIn<std::int64_t>(buffer);
    } else {
        throw py::type_error("A column must hold float64, float32 or int64.");
    }
    return column;
}

QStringList textsOf(const py::handle& list) {
    QStringList texts;
    for (const py::handle text : list) {
        texts << toQt(text);
    }
    return texts;
}

py::list keywords(const py::str& command) {
    constexpr std::array kKinds{"plain", "pair", "list", "column", "table"};
    py::list all;
    for (const Option& option : Command::named(toQt(command)).options) {
        if (option.group != OptionGroup::Export && !option.isForCommandLine) {
            all.append(py::make_tuple(option.name, toPython(option.shownValueName()), toPython(option.shownHelp()),
                                      kKinds[static_cast<std::size_t>(option.valueKind)], option.mayBeNamed,
                                      option.isRepeatable));
        }
    }
    return all;
}

// A line through a few rows of numbers, which is sure to take no time.
bool isBrief(const Command& command, const OptionValues& options, const GivenTables& tables) {
    constexpr std::size_t kMostRows = 50;
    const auto isShort = [](const GivenColumn& column) { return column.size() <= kMostRows; };
    const auto isSet = [&options](const char* name) { return options.isSet(name); };
    return command.isFit() && tables.size() == 1 && std::ranges::all_of(tables.begin()->second, isShort) &&
           std::ranges::count_if(std::array{"x", "y", "dx", "dy"}, isSet) == options.count();
}

Reply run(const py::str& commandName, const py::list& operands, const py::dict& options, const py::dict& tables,
          py::list& notes) {
    const Command& command = Command::named(toQt(commandName));
    QStringList told;
    CommandRequest request{.operands = textsOf(operands), .hear = [&told](const QString& note) { told << note; }};
    for (const auto& [name, values] : options) {
        request.options.set(toQt(name), textsOf(values));
    }
    GivenTables given;
    std::vector<py::buffer_info> held;
    for (const auto& [name, columns] : tables) {
        std::vector<GivenColumn>& table = given[toQt(name)];
        for (const py::handle column : columns) {
            table.push_back(columnOf(column.cast<py::tuple>(), held));
        }
    }
    Reply reply;
    const auto passOn = [&] {
        std::ranges::for_each(told, [&](const QString& note) { notes.append(toPython(note)); });
    };
    try {
        (isBrief(command, request.options, given) ? runBriefly : waitFor)([&](const std::stop_token& stop) {
            request.tables = Tables(std::move(given), stop);
            request.watch = [stop](const WatchedSearch& search) { search(stop, {}); };
            reply = {runCommand(command, request)};
            reply.json = reply.toJson();
        });
    } catch (const InputError&) {
        // They may explain it.
        passOn();
        throw;
    }
    passOn();
    return reply;
}

// All that prints a bound needs the arithmetic that `waitFor` sets up.
template <typename Make>
auto waitForValue(Make make) {
    decltype(make(std::stop_token())) value;
    waitFor([&](const std::stop_token& stop) { value = make(stop); });
    return value;
}

const Result& resultOf(const Reply& reply, bool isLocal = false) {
    const Result* result = reply.scene.analysis ? &reply.scene.analysis->result.asPosed() : nullptr;
    if (result == nullptr || (isLocal && !result->local)) {
        throw py::value_error("There is no such fit.");
    }
    return isLocal ? *result->local : *result;
}

QString inWords(const Conditions& conditions) {
    return Wording::conditions(conditions).join(QStringLiteral(", "));
}

py::tuple wordsOf(const Reply& reply, bool isLocal) {
    const Result& result = resultOf(reply, isLocal);
    const QStringList words = waitForValue([&](const std::stop_token&) {
        return QStringList{Wording::headline(result), Wording::advice(result), inWords(Conditions::of(result))};
    });
    constexpr std::array kVerdicts{"consistent", "inconsistent", "undecided"};
    return py::make_tuple(shown(words[0]), shown(words[1]), shown(words[2]),
                          kVerdicts[static_cast<std::size_t>(Wording::verdict(result))]);
}

py::tuple findingsOf(const Reply& reply) {
    QStringList lead;
    std::vector<FindingGroup> groups;
    waitFor([&](const std::stop_token&) {
        const Scene& scene = reply.scene;
        if (reply.tool) {
            lead << ToolWording::headline(*reply.tool) << notesOnMeasurements(reply.input.file, scene, *reply.tool);
            groups = ToolWording::findings(*reply.tool);
        } else if (const Result* result = scene.result()) {
            lead << Wording::headline(*result) << Wording::advice(*result)
                 << Wording::equation(result->model()) + QStringLiteral("; ") +
                        DataNotes::columns(scene).join(QStringLiteral(", "))
                 << DataNotes::changes(scene) << DataNotes::settings(scene);
            groups = Wording::findings(scene);
        }
    });
    py::list lines;
    std::ranges::for_each(lead, [&lines](const QString& line) { lines.append(shown(line)); });
    py::list sections;
    for (const FindingGroup& group : groups) {
        py::list rows;
        for (const Finding& finding : group.findings) {
            rows.append(py::make_tuple(shown(finding.label), shown(finding.value)));
        }
        sections.append(py::make_tuple(shown(group.title), rows, shown(group.remark), group.isDetail));
    }
    return py::make_tuple(lines, sections);
}

std::vector<Decimal> valuesOfX(const QStringList& texts) {
    OptionValues given;
    given.set(QStringLiteral("predict"), texts);
    return withFitOptions({}, given).options.predictAt;
}

py::bytes readX(const py::list& xs) {
    return asBytes(waitForValue([texts = textsOf(xs)](const std::stop_token&) {
        std::vector<double> values;
        std::ranges::transform(valuesOfX(texts), std::back_inserter(values), &Decimal::toDouble);
        return values;
    }));
}

py::tuple corridor(const Reply& reply, const py::list& xs, bool isLocal, std::size_t dataSet, bool isForPlot) {
    // A fit that was solved again may need no limits this time.
    const Result& result = resultOf(reply, isLocal && resultOf(reply).local);
    const QStringList texts = textsOf(xs);
    if (dataSet >= result.model().dataSetCount()) {
        throw py::index_error("There is no such data set.");
    }
    CorridorEnds found;
    QString words;
    waitFor([&](const std::stop_token& stop) {
        found = corridorEnds(reply.input.file, result, {valuesOfX(texts), dataSet, isForPlot}, stop);
        words = inWords(found.conditions);
    });
    return py::make_tuple(asBytes(found.ends),
                          toPython(namesOfConditions(found.conditions).join(u' ')).attr("split")(), shown(words));
}

std::vector<double> doublesIn(const py::handle& doubles) {
    const py::buffer_info buffer = doubles.cast<py::buffer>().request();
    if (buffer.format != "d") {
        throw py::type_error("The values must be doubles.");
    }
    const std::span<const double> numbers = numbersIn<double>(buffer);
    return {numbers.begin(), numbers.end()};
}

py::bytes curve(const Reply& reply, const py::buffer& parameters, const py::list& variables, std::size_t dataSet) {
    const Point point = doublesIn(parameters);
    std::vector<std::vector<double>> columns;
    for (const py::handle column : variables) {
        columns.push_back(doublesIn(column));
    }
    return asBytes(
        waitForValue([&](const std::stop_token&) { return curveValues(reply.scene, point, columns, dataSet); }));
}

py::bytes residuals(const Reply& reply, const py::buffer& parameters) {
    return asBytes(waitForValue([&reply, point = doublesIn(parameters)](const std::stop_token&) {
        return residualsOf(reply.scene, point);
    }));
}

py::bytes projectOf(const Reply& reply) {
    return waitForValue([&reply](const std::stop_token&) {
        return projectToJson({reply.scene.study, reply.input.frames()}).toStdString();
    });
}

// It has no JSON: that is kept with the project.
Reply reopen(const py::bytes& project, const py::str& file, bool solves) {
    const QByteArray json = QByteArray::fromStdString(project);
    Reply reply;
    reply.input.file = toQt(file);
    waitFor([&](const std::stop_token& stop) {
        reply.input.opened = projectFromJson(json, reply.input.file);
        reply.input.study = reply.input.opened.study;
        reply.scene = Scene(reply.input.study);
        if (solves) {
            reply.scene.analysis =
                std::make_shared<const Analysis>(reply.scene.measurements, reply.scene.study.settings, stop);
        }
    });
    return reply;
}

bool leadsLocally(const Reply& reply) {
    return &resultOf(reply) != reply.scene.result();
}

py::tuple pictureOf(const Reply& reply) {
    const Scene& scene = reply.scene;
    return py::make_tuple(asBytes(waitForValue([&scene](const std::stop_token&) { return rowsToPlot(scene); })),
                          shown(scene.study.xQuantity().label()), shown(scene.study.yQuantity().label()),
                          shown(scene.study.titles.title), scene.study.view.logX, scene.study.view.logY);
}

void save(const Reply& reply, const py::str& name) {
    const QString path = toQt(name);
    if (!isProjectPath(path)) {
        throw InputError(QStringLiteral("%1: the name of a project must end in .hullfit.").arg(path));
    }
    waitFor([&](const std::stop_token&) {
        writeFileAtomically(path, projectToJson({reply.scene.study, reply.input.frames()}));
    });
}

void raiseInputErrors(std::exception_ptr failure) {
    try {
        std::rethrow_exception(std::move(failure));
    } catch (const InputError& error) {
        PyErr_SetObject(py::module_::import("hullfit.errors").attr("HullfitError").ptr(),
                        toPython(error.message()).ptr());
    }
}

void define(py::module_& module) {
    // Qt takes the first thread that it meets for the main one, which a worker must not become.
    QThread::currentThread();
    py::register_local_exception_translator(raiseInputErrors);
    py::module_::import("atexit").attr("register")(py::cpp_function(stopCallsOfOtherThreads));
    module.attr("version") = HULLFIT_VERSION;
    py::class_<Reply>(module, "Reply")
        .def("json", [](const Reply& reply) { return py::bytes(reply.json); })
        .def("seconds", [](const Reply& reply) { return resultOf(reply).seconds; })
        .def(
            "size",
            [](const Reply& reply) { return reply.input.rowsOfReadings.value_or(reply.scene.measurements.size()); })
        .def("text",
             [](const Reply& reply) {
                 return toPython(waitForValue([&reply](const std::stop_token&) { return reply.toText(); }));
             })
        .def("leads_locally", leadsLocally)
        .def("is_in_doubt", [](const Reply& reply) { return isInDoubt(resultOf(reply)); })
        .def("words", wordsOf)
        .def("findings", findingsOf)
        .def("corridor", corridor)
        .def("curve", curve)
        .def("residuals", residuals)
        .def("project", projectOf)
        .def("picture", pictureOf)
        .def("save", save);
    module.def("names_deviation",
               [](const py::str& name) { return suggestsDeviation(toQt(name), {}, QStringLiteral("y")); });
    module.def("keywords", keywords).def("run", run).def("reopen", reopen).def("read_x", readX);
}

} // namespace
} // namespace hullfit

PYBIND11_MODULE(_core, module) { // NOLINT: the macro is pybind11's
    hullfit::define(module);
}
