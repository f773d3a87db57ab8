#include "ui/report/command_line.h"

#include "core/io/question_text.h"
#include "core/io/result_json.h"
#include "core/io/role_options.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QString forShell(QString word) {
    static const QRegularExpression kHarmless(
        QRegularExpression::anchoredPattern(QStringLiteral(R"([\w@%+=:,./-]+)")));
    return word.contains(kHarmless) ? word : u'\'' + word.replace(u'\'', QStringLiteral(R"('\'')")) + u'\'';
}

// Each is an option's name and its value. One with an empty value is left out.
using OptionList = QList<std::pair<QString, QString>>;

OptionList optionsForRoles(const Table& table, const Roles& roles) {
    OptionList list;
    // What is exact is said to be so, or a column of the file might be taken for its bound.
    const auto statingBound = [&table](AxisRoles axis, const QString& implied = QStringLiteral("0")) {
        if (!axis.hasBound() && !table.hasOwnBounds(axis.column) && axis.column != kRowNumbers) {
            axis.bound = implied;
        }
        return axis;
    };
    for (const auto& [letter, axis] : {std::pair("x", statingBound(roles.x)),
                                       std::pair("y", statingBound(roles.y, FurtherBounds::impliedBound(roles)))}) {
        for (const auto& [name, role] : roleOptions(letter)) {
            list.emplace_back(QString::fromStdString(name), axis.*role);
        }
    }
    // Sides or ends of another variable can only have come from the header, where they will be found again.
    for (const AxisRoles& other : roles.others) {
        if (const QString bound = statingBound(other).bound; !bound.isEmpty()) {
            // The name x means the first variable, even if another column has it.
            const QString name = other.column == u"x"
                                     ? QStringLiteral("@%1").arg(table.requireColumn(other.column) + 1)
                                     : other.column;
            list.emplace_back(QStringLiteral("dx"), name + u'=' + bound);
        }
    }
    list.emplace_back(QStringLiteral("sigma-y"), roles.sigmaY);
    for (const LevelRole& level : roles.levels) {
        list.emplace_back(QStringLiteral("level"), levelToString(level));
    }
    return list;
}

OptionList optionsForQuestions(const FitOptions& options) {
    OptionList list;
    const auto addEach = [&list](const char* option, const auto& values, auto toText) {
        for (const auto& value : values) {
            list.emplace_back(QLatin1String(option), toText(value));
        }
    };
    addEach("predict", options.predictAt, toQString);
    addEach("invert", options.invertAt, rangeToString);
    addEach("at", options.heldAt, heldValueToString);
    addEach("derive", options.derivations, derivationToString);
    if (options.directionSteps > 0) {
        list.emplace_back(QStringLiteral("directions"), QString::number(options.directionSteps));
    }
    if (options.asymptote) {
        list.emplace_back(QStringLiteral("asymptote"), QLatin1String(nameOf(*options.asymptote)));
    }
    if (options.confidence != FitOptions().confidence) {
        list.emplace_back(QStringLiteral("confidence"), toQString(Decimal::shortest(options.confidence)));
    }
    if (options.freedom != FitOptions().freedom) {
        list.emplace_back(QStringLiteral("dof"), QLatin1String(nameOf(options.freedom)));
    }
    return list;
}

OptionList optionsForPlots(const ViewSettings& view, const Model& model) {
    OptionList list;
    if (view.pair != ParameterPair() && view.pair.across != view.pair.up) {
        list.emplace_back(
            QStringLiteral("plot-pair"),
            QString::fromStdString(model.parameters[view.pair.across] + ',' + model.parameters[view.pair.up]));
    }
    if (view.against != 0) {
        list.emplace_back(QStringLiteral("plot-against"),
                          view.against == kAgainstPrediction
                              ? QStringLiteral("predicted")
                              : QString::fromStdString(model.variables[static_cast<std::size_t>(view.against)]));
    }
    return list;
}

} // namespace

bool isRepeatableFromFile(const DocumentState& state) {
    return state.source->isFile && state.edits->isEmpty();
}

QStringList commandForProject(const QString& path) {
    return {QStringLiteral("hullfit fit"),
            forShell(path.startsWith(u'-') && path.size() > 1 ? QStringLiteral("./") + path : path)};
}

QStringList commandFor(const DocumentState& state) {
    QStringList words = commandForProject(state.source->table->source);
    const auto add = [&words](const QString& option, const QString& value, bool isNeeded = true) {
        if (isNeeded && !value.isEmpty()) {
            words << QStringLiteral("--%1 %2").arg(option, forShell(value));
        }
    };
    for (const auto& [name, option] : kReadOptions) {
        add(QLatin1String(name), state.source->table->options.*option);
    }
    const std::shared_ptr<const Model> model = state.model();
    // In parentheses, a formula cannot be taken for the name of a preset.
    const bool isLikePreset = model->kind == Model::Kind::Typed && findPreset(state.settings.model);
    add(QStringLiteral("model"),
        isLikePreset ? u'(' + state.settings.model + u')' : state.settings.model.simplified(), !model->isLine());
    for (const auto& [option, value] : optionsForRoles(*state.source->table, state.source->roles)) {
        add(option, value);
    }

    const FitSettings& settings = state.settings;
    const FitOptions& options = settings.options;
    const FitOptions usual;
    add(QStringLiteral("coverage"), settings.coverage ? toQString(*settings.coverage) : QString());
    add(QStringLiteral("scale"), toQString(settings.scale), settings.scale != Decimal(1));
    add(QStringLiteral("exclude"), settings.excluded.toString());
    add(QStringLiteral("range"), rangeToString(settings.xRange), !settings.xRange.isWhole());
    for (const std::string& parameter : model->parameters) {
        const QString name = QString::fromStdString(parameter);
        const DecimalRange range = settings.boundOf(name);
        add(QStringLiteral("bound"), name + u'=' + rangeToString(range), !range.isWhole());
    }
    add(QStringLiteral("outliers"), outlierModeToString(options), options.outliers != usual.outliers);
    add(QStringLiteral("solver"), QLatin1String(nameOf(options.solver)), options.solver != usual.solver);
    add(QStringLiteral("tolerance"), toQString(Decimal::shortest(options.tolerance)),
        options.tolerance != usual.tolerance);
    add(QStringLiteral("time-limit"), toQString(Decimal::shortest(options.timeLimit)),
        options.timeLimit != usual.timeLimit);
    add(QStringLiteral("threads"), QString::number(options.threads), options.threads != usual.threads);
    for (const auto& [option, value] : optionsForQuestions(options) + optionsForPlots(state.view, *model)) {
        add(option, value);
    }
    return words;
}

} // namespace hullfit
