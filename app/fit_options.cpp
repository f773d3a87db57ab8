#include "app/fit_options.h"

#include "core/io/question_text.h"
#include "core/io/role_options.h"

namespace hullfit {
namespace {

struct FitOptionsText {
    Q_DECLARE_TR_FUNCTIONS(FitOptionsText)
};

QString notEmpty(const QString& text) {
    if (text.trimmed().isEmpty()) {
        throw InputError(FitOptionsText::tr("The value is empty."));
    }
    return text;
}

AxisRoles withAxisOptions(const AxisRoles& roles, const Arguments& arguments, const std::string& letter) {
    AxisRoles given;
    for (const auto& [name, member] : roleOptions(letter)) {
        QString& role = given.*member;
        arguments.forEach(name.c_str(), [&role, mayNameVariable = name == "dx"](const QString& text) {
            role = mayNameVariable && text.contains(u'=') ? role : notEmpty(text);
        });
    }
    if (!given.column.isEmpty()) {
        return given;
    }
    given.column = roles.column;
    return given.hasBound() ? given : roles;
}

void addVariableBound(const QString& text, Roles& roles) {
    const QString name = assignedName(text);
    const QString bound = text.section(u'=', -1).trimmed();
    if (name.isEmpty() || bound.isEmpty()) {
        throw InputError(
            FitOptionsText::tr("%1 is not a variable with its bound. Write it like T=0.5.").arg(inQuotes(text)));
    }
    if (name == u"x") {
        roles.x = {roles.x.column, bound};
        return;
    }
    // The first entry for a column counts.
    roles.others.insert(roles.others.begin(), {name, bound});
}

QString parameterOfBound(const QString& text) {
    if (!text.contains(u'=')) {
        throw InputError(
            FitOptionsText::tr("%1 names no parameter. Write it like a=0:10 or b=0.").arg(inQuotes(text)));
    }
    return text.section(u'=', 0, 0).trimmed();
}

unsigned parseAtLeastOne(const QString& text) {
    const Row count = parseCount(text);
    if (count == 0) {
        throw InputError(FitOptionsText::tr("%1 is not above zero.").arg(inQuotes(text)));
    }
    return count;
}

void addQuestionOptions(Arguments& arguments) {
    arguments.addHeading(FitOptionsText::tr("Questions:"));
    arguments.add("predict", QStringLiteral("X"), FitOptionsText::tr("Give the range of y at X. Repeatable."));
    arguments.add("invert", FitOptionsText::tr("LO:HI"),
                  FitOptionsText::tr("Give the range of x for a new reading of y, which may also be written like "
                                     "9+-0.1. Repeatable."));
    arguments.add("at", FitOptionsText::tr("NAME=VALUE"),
                  FitOptionsText::tr("The value of another variable for --predict and --invert. Repeatable."));
    arguments.add("derive", FitOptionsText::tr("NAME=FORMULA"),
                  FitOptionsText::tr("Give the range of a formula of the parameters, such as half_life=log(2)/k. "
                                     "Repeatable."));
    arguments.add(
        "directions", QStringLiteral("M"),
        FitOptionsText::tr("Give the ranges of sums of the parameters, with coefficients from -1 to 1 in M "
                           "steps."));
    arguments.add("asymptote", QStringLiteral("start|end"),
                  FitOptionsText::tr("Find the longest run of rows, from that end of x, that the model fits."));
    arguments.add("confidence", QStringLiteral("P"), FitOptionsText::tr("With --sigma-y: the confidence (0.95)."));
    arguments.add("dof", QStringLiteral("rows|residual"),
                  FitOptionsText::tr("With --sigma-y: the degrees of freedom of the confidence set. rows, the "
                                     "default, keeps the stated confidence; residual is narrower and does not."));
}

void readQuestionOptions(const Arguments& arguments, FitOptions& options) {
    arguments.forEach("predict", [&](const QString& text) { options.predictAt.push_back(parseX(text)); });
    arguments.forEach("invert", [&](const QString& text) { options.invertAt.push_back(parseInversion(text)); });
    arguments.forEach("at", [&](const QString& text) {
        const auto [name, value] = parseHeldValue(text);
        options.heldAt[name] = value;
    });
    arguments.forEach("derive", [&](const QString& text) { addDerivation(parseDerivation(text), options); });
    arguments.forEach("directions", [&](const QString& text) { options.directionSteps = parseAtLeastOne(text); });
    arguments.forEach("asymptote", [&](const QString& text) { options.asymptote = parseCurveEnd(text); });
    arguments.forEach("confidence", [&](const QString& text) { options.confidence = parseConfidence(text); });
    arguments.forEach("dof", [&](const QString& text) { options.freedom = parseFreedom(text); });
}

} // namespace

void addReadOptions(Arguments& arguments) {
    arguments.addHeading(
        FitOptionsText::tr("Reading (a FILE of - is standard input; what is not given is detected):"));
    arguments.add("encoding", FitOptionsText::tr("NAME"), FitOptionsText::tr("Such as UTF-16 or windows-1251."));
    arguments.add("separator", FitOptionsText::tr("NAME"),
                  FitOptionsText::tr("comma, semicolon, tab, space, or the character itself."));
    arguments.add("decimal", QStringLiteral("point|comma"), FitOptionsText::tr("The decimal mark."));
    arguments.add("skip", QStringLiteral("N"), FitOptionsText::tr("Pass over the first N lines."));
    arguments.add("sheet", FitOptionsText::tr("NAME"),
                  FitOptionsText::tr("The sheet of a workbook, by name or number."));
    arguments.add("date-order", QStringLiteral("dmy|mdy|ymd"),
                  FitOptionsText::tr("Whether 01/02/2024 has its day or its month first."));
}

ReadOptions readOptionsOf(const Arguments& arguments) {
    ReadOptions options;
    for (const auto& [name, member] : kReadOptions) {
        options.*member = arguments.value(name);
    }
    options.check();
    return options;
}

void addRoleOptions(Arguments& arguments) {
    const QString column = FitOptionsText::tr("COLUMN");
    const QString bound = FitOptionsText::tr("BOUND");
    arguments.addHeading(FitOptionsText::tr(
        "Columns (a COLUMN is a name, or @3 for the third; a BOUND is a number, a COLUMN,\na formula such as "
        "0.01+2% or sqrt(counts), or digits for half of the last digit typed):"));
    arguments.add("x", column, FitOptionsText::tr("The column of x. Found from the header if not given."));
    arguments.add("y", column, FitOptionsText::tr("The column of y. Found from the header if not given."));
    arguments.add("dx", bound,
                  FitOptionsText::tr("The largest possible error of x. Without one, x is exact. NAME=BOUND is that "
                                     "of one variable of a formula, and is repeatable."));
    arguments.add("dy", bound, FitOptionsText::tr("The largest possible error of y."));
    arguments.add("dx-minus", bound, FitOptionsText::tr("How far the true x may lie below the reading."));
    arguments.add("dx-plus", bound, FitOptionsText::tr("How far the true x may lie above the reading."));
    arguments.add("dy-minus", bound, FitOptionsText::tr("How far the true y may lie below the reading."));
    arguments.add("dy-plus", bound, FitOptionsText::tr("How far the true y may lie above the reading."));
    arguments.add("x-min", column, FitOptionsText::tr("The lower ends of x, in place of a reading and its bound."));
    arguments.add("x-max", column, FitOptionsText::tr("The upper ends of x."));
    arguments.add("y-min", column, FitOptionsText::tr("The lower ends of y. An end may be -inf or inf."));
    arguments.add("y-max", column, FitOptionsText::tr("The upper ends of y."));
    arguments.add(
        "level", FitOptionsText::tr("P=BOUND"),
        FitOptionsText::tr("A bound of y that you hold with confidence P. Repeat it for nested results."));
    arguments.add(
        "sigma-y", bound,
        FitOptionsText::tr("The standard deviation of a random error of y, on top of --dy, which may then be "
                           "left out. The result is statistical."));
    QStringList presets;
    for (const ModelPreset& preset : modelPresets()) {
        presets << preset.name;
    }
    arguments.addHeading(FitOptionsText::tr("Model:"));
    arguments.add(
        "model", FitOptionsText::tr("MODEL"),
        FitOptionsText::tr("A formula such as 'A*exp(-k*x)', in which x and the columns are variables and "
                           "any other name is a parameter; poly:N; or one of: %1. The default is line.")
            .arg(presets.join(QStringLiteral(", "))));
}

void addFitOptions(Arguments& arguments) {
    arguments.addHeading(FitOptionsText::tr("Data:"));
    arguments.add("coverage", QStringLiteral("K"),
                  FitOptionsText::tr("Multiply every half-width by K: for columns of standard deviations."));
    arguments.add("scale", QStringLiteral("K"),
                  FitOptionsText::tr("Widen or narrow every bound by the factor K, like the window's slider."));
    arguments.add("exclude", QStringLiteral("3,7-9"),
                  FitOptionsText::tr("Leave out these rows. Rows count from 1."));
    arguments.add("range", FitOptionsText::tr("LO:HI"),
                  FitOptionsText::tr("Keep only the rows whose x is in this range."));
    arguments.addHeading(FitOptionsText::tr("Fit:"));
    arguments.add("bound", FitOptionsText::tr("NAME=LO:HI"),
                  FitOptionsText::tr("What is known of a parameter beforehand. NAME=VALUE fixes it. Repeatable."));
    arguments.add(
        "limits", QStringLiteral("local|auto|off"),
        FitOptionsText::tr("For a curve whose solutions are not one bounded piece: local, the default, also "
                           "solves within limits around the best fit. auto takes those limits as given."));
    arguments.add("outliers", QStringLiteral("auto|off|K"),
                  FitOptionsText::tr(
                      "auto, the default, finds the fewest outliers if nothing fits. K gives bounds that hold if "
                      "up to K rows are wrong."));
    arguments.add("solver", FitOptionsText::tr("NAME"),
                  FitOptionsText::tr("auto (the default), exact or slicing."));
    arguments.add("tolerance", QStringLiteral("T"),
                  FitOptionsText::tr("Stop slicing when each bound is within T of its range's width (1e-4)."));
    arguments.add("time-limit", QStringLiteral("S"),
                  FitOptionsText::tr("Stop searching after S seconds (60). The bounds still hold."));
    arguments.add("threads", QStringLiteral("N"),
                  FitOptionsText::tr("Work on N threads in all. The default is one a core."));
    addQuestionOptions(arguments);
}

Roles withRoleOptions(Roles roles, const Arguments& arguments) {
    roles.x = withAxisOptions(roles.x, arguments, "x");
    roles.y = withAxisOptions(roles.y, arguments, "y");
    arguments.forEach("dx", [&roles](const QString& text) {
        if (text.contains(u'=')) {
            addVariableBound(text, roles);
        }
    });
    arguments.forEach("sigma-y", [&roles](const QString& text) { roles.sigmaY = notEmpty(text).trimmed(); });
    if (arguments.isSet("level")) {
        roles.levels.clear();
    }
    arguments.forEach("level", [&roles](const QString& text) {
        roles.levels.push_back(parseLevel(text));
        checkLevels(roles.levels);
    });
    return roles;
}

FitSettings withModelOption(FitSettings settings, const Arguments& arguments, const Table& table) {
    arguments.forEach("model", [](const QString& text) { checkModelSyntax(notEmpty(text)); });
    if (arguments.isSet("model")) {
        settings.model = arguments.value("model").trimmed();
        if (const std::optional<ModelPreset> preset = findPreset(settings.model, table)) {
            settings.model = preset->text;
            settings.bounds.insert(preset->bounds.begin(), preset->bounds.end());
        }
    }
    return settings;
}

void checkNames(const Arguments& arguments, const DocumentState& state) {
    const std::shared_ptr<const Model> model = state.model();
    arguments.forEach("bound", [&model](const QString& text) { requireParameter(*model, parameterOfBound(text)); });
    arguments.forEach("dx", [&state](const QString& text) {
        if (text.contains(u'=')) {
            requireVariable(state, assignedName(text));
        }
    });
    for (const char* option : {"confidence", "dof"}) {
        arguments.forEach(option, [&state](const QString&) {
            if (state.source->roles.sigmaY.isEmpty()) {
                throw InputError(
                    FitOptionsText::tr("This applies only to a random error. Give one with --sigma-y."));
            }
        });
    }
}

std::size_t requireParameter(const Model& model, const QString& name) {
    if (const std::optional<std::size_t> parameter = model.findParameter(name.toStdString())) {
        return *parameter;
    }
    throw InputError(FitOptionsText::tr("The model has no parameter %1. Its parameters are %2.")
                         .arg(inQuotes(name), listOfNames(model.parameters)));
}

std::size_t requireVariable(const DocumentState& state, const QString& name) {
    if (const std::optional<std::size_t> variable = state.asRead().names->find(name.toStdString())) {
        return *variable;
    }
    throw InputError(FitOptionsText::tr("The model has no variable %1. Its variables are %2.")
                         .arg(inQuotes(name), listOfNames(state.model()->variables)));
}

FitSettings withFitOptions(FitSettings settings, const Arguments& arguments) {
    FitOptions& options = settings.options;
    arguments.forEach("coverage", [&](const QString& text) { settings.coverage = parseFactor(text); });
    arguments.forEach("scale", [&](const QString& text) { settings.scale = parseFactor(text); });
    arguments.forEach(
        "exclude", [&](const QString& text) { settings.excluded = settings.excluded.united(RowSet::parse(text)); });
    arguments.forEach("range", [&](const QString& text) { settings.xRange = parseXRange(text); });
    arguments.forEach("bound", [&](const QString& text) {
        const QString parameter = parameterOfBound(text);
        settings.setBound(parameter, parseRange(text.section(u'=', 1)));
    });
    arguments.forEach("outliers", [&](const QString& text) { parseOutlierMode(text, options); });
    arguments.forEach("limits", [&](const QString& text) { options.limits = parseLimitMode(text); });
    arguments.forEach("solver", [&](const QString& text) { options.solver = parseSolver(text); });
    arguments.forEach("tolerance", [&](const QString& text) { options.tolerance = parsePositive(text); });
    arguments.forEach("time-limit", [&](const QString& text) { options.timeLimit = parsePositive(text); });
    arguments.forEach("threads", [&](const QString& text) { options.threads = parseCount(text); });
    readQuestionOptions(arguments, options);
    return settings;
}

} // namespace hullfit
