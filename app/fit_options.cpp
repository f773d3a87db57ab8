#include "app/fit_options.h"

#include "core/io/role_options.h"

namespace hullfit {
namespace {

struct FitOptionsText {
    Q_DECLARE_TR_FUNCTIONS(FitOptions)
};

AxisRoles withAxisOptions(const AxisRoles& roles, const Arguments& arguments, const std::string& letter) {
    AxisRoles given;
    for (const auto& [name, member] : roleOptions(letter)) {
        QString& role = given.*member;
        arguments.forEach(name.c_str(), [&role](const QString& text) {
            if (text.trimmed().isEmpty()) {
                throw InputError(FitOptionsText::tr("The value is empty."));
            }
            role = text;
        });
    }
    if (!given.column.isEmpty()) {
        return given;
    }
    given.column = roles.column;
    return given.hasBound() ? given : roles;
}

void readPriorBound(const QString& text, FitSettings& settings) {
    const QString name = text.section(u'=', 0, 0).trimmed();
    if (!text.contains(u'=')) {
        throw InputError(
            FitOptionsText::tr("%1 names no parameter. Write it like a=0:10 or b=0.").arg(inQuotes(text)));
    }
    if (name != u"a" && name != u"b") {
        throw InputError(
            FitOptionsText::tr("The model has no parameter %1. Its parameters are a and b.").arg(inQuotes(name)));
    }
    settings.setBound(name, parseRange(text.section(u'=', 1)));
}

} // namespace

void addReadOptions(Arguments& arguments) {
    arguments.addHeading(
        FitOptionsText::tr("Reading (a FILE of - is standard input; what is not given is detected):"));
    arguments.add("encoding", QStringLiteral("NAME"), FitOptionsText::tr("Such as UTF-16 or windows-1251."));
    arguments.add("separator", QStringLiteral("NAME"),
                  FitOptionsText::tr("comma, semicolon, tab, space, or the character itself."));
    arguments.add("decimal", QStringLiteral("point|comma"), FitOptionsText::tr("The decimal mark."));
    arguments.add("skip", QStringLiteral("N"), FitOptionsText::tr("Pass over the first N lines."));
    arguments.add("sheet", QStringLiteral("NAME"),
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
    arguments.add("dx", bound, FitOptionsText::tr("The largest possible error of x. Without one, x is exact."));
    arguments.add("dy", bound, FitOptionsText::tr("The largest possible error of y."));
    arguments.add("dx-minus", bound, FitOptionsText::tr("How far the true x may lie below the reading."));
    arguments.add("dx-plus", bound, FitOptionsText::tr("How far the true x may lie above the reading."));
    arguments.add("dy-minus", bound, FitOptionsText::tr("How far the true y may lie below the reading."));
    arguments.add("dy-plus", bound, FitOptionsText::tr("How far the true y may lie above the reading."));
    arguments.add("x-min", column, FitOptionsText::tr("The lower ends of x, in place of a reading and its bound."));
    arguments.add("x-max", column, FitOptionsText::tr("The upper ends of x."));
    arguments.add("y-min", column, FitOptionsText::tr("The lower ends of y. An end may be -inf or inf."));
    arguments.add("y-max", column, FitOptionsText::tr("The upper ends of y."));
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
    arguments.add("model", QStringLiteral("line"), FitOptionsText::tr("The model: the straight line y = a*x + b."));
    arguments.add("bound", FitOptionsText::tr("NAME=LO:HI"),
                  FitOptionsText::tr("What is known of a parameter beforehand. NAME=VALUE fixes it. Repeatable."));
    arguments.add("outliers", QStringLiteral("auto|off|K"),
                  FitOptionsText::tr(
                      "auto, the default, finds the fewest outliers if no line fits. K gives bounds that hold if "
                      "up to K rows are wrong."));
    arguments.add("predict", QStringLiteral("X"), FitOptionsText::tr("Give the range of y at X. Repeatable."));
    arguments.add("solver", QStringLiteral("NAME"), FitOptionsText::tr("auto (the default), exact or slicing."));
    arguments.add("tolerance", QStringLiteral("T"),
                  FitOptionsText::tr("Stop slicing when each bound is within T of its range's width (1e-4)."));
    arguments.add("time-limit", QStringLiteral("S"),
                  FitOptionsText::tr("Stop searching after S seconds (60). The bounds still hold."));
}

Roles withRoleOptions(const Roles& roles, const Arguments& arguments) {
    return {withAxisOptions(roles.x, arguments, "x"), withAxisOptions(roles.y, arguments, "y")};
}

FitSettings withFitOptions(FitSettings settings, const Arguments& arguments) {
    FitOptions& options = settings.options;
    arguments.forEach("coverage", [&](const QString& text) { settings.coverage = parseFactor(text); });
    arguments.forEach("scale", [&](const QString& text) { settings.scale = parseFactor(text); });
    arguments.forEach(
        "exclude", [&](const QString& text) { settings.excluded = settings.excluded.united(RowSet::parse(text)); });
    arguments.forEach("range", [&](const QString& text) { settings.xRange = parseXRange(text); });
    arguments.forEach("model", [&](const QString& text) { Arguments::choose(text, {QStringLiteral("line")}); });
    arguments.forEach("bound", [&](const QString& text) { readPriorBound(text, settings); });
    arguments.forEach("outliers", [&](const QString& text) { parseOutlierMode(text, options); });
    arguments.forEach("predict", [&](const QString& text) { options.predictAt.push_back(parseX(text)); });
    arguments.forEach("solver", [&](const QString& text) { options.solver = parseSolver(text); });
    arguments.forEach("tolerance", [&](const QString& text) { options.tolerance = parsePositive(text); });
    arguments.forEach("time-limit", [&](const QString& text) { options.timeLimit = parsePositive(text); });
    return settings;
}

} // namespace hullfit
