#include "core/study/style_options.h"

#include "core/study/option_texts.h"
#include "core/study/project.h"
#include "core/text/files.h"
#include "core/text/json_field.h"
#include "core/text/json_writer.h"

#include <QJsonDocument>

namespace hullfit {
namespace {

struct StyleText {
    Q_DECLARE_TR_FUNCTIONS(StyleText)
};

constexpr int kStyleFormat = 1;

double parseWithin(const QString& text, double least, double most) {
    const double value = parsePositive(text);
    if (value < least || value > most) {
        throw InputError(StyleText::tr("%1 is not between %2 and %3.").arg(inQuotes(text)).arg(least).arg(most));
    }
    return value;
}

double parseFontSize(const QString& text) {
    return parseWithin(text, 4, 36);
}

double parseLineWidth(const QString& text) {
    return parseWithin(text, 0.1, 5);
}

DecimalRange requireWidth(const DecimalRange& range) {
    if (range.isPoint()) {
        throw InputError(StyleText::tr("An axis needs two different ends, as in 0:10."));
    }
    return range;
}

DecimalRange parseAxisRange(const QString& text) {
    return requireWidth(parseRange(text));
}

DecimalRange parseAxisOfX(const QString& text) {
    return requireWidth(parseXRange(text));
}

constexpr std::array<std::pair<const char*, BoxPlace>, 7> kNamedPlaces{
    {{"auto", {}},
     {"above", {BoxPlace::Kind::Above}},
     {"off", {BoxPlace::Kind::Off}},
     {"top-left", {BoxPlace::Kind::At, 0, 0}},
     {"top-right", {BoxPlace::Kind::At, 1, 0}},
     {"bottom-left", {BoxPlace::Kind::At, 0, 1}},
     {"bottom-right", {BoxPlace::Kind::At, 1, 1}}}};

BoxPlace parsePlace(const QString& text) {
    static const QRegularExpression kShares(QStringLiteral(R"(^(0|1|0?\.\d+|1\.0+), ?(0|1|0?\.\d+|1\.0+)$)"));
    if (const QRegularExpressionMatch shares = kShares.match(text); shares.hasMatch()) {
        return {BoxPlace::Kind::At, shares.captured(1).toDouble(), shares.captured(2).toDouble()};
    }
    QStringList names;
    std::ranges::transform(kNamedPlaces, std::back_inserter(names),
                           [](const auto& named) { return QLatin1String(named.first); });
    return kNamedPlaces[static_cast<std::size_t>(positionAmong(text, names << QStringLiteral("0.5,1")))].second;
}

QString placeText(const BoxPlace& place) {
    const auto* named = std::ranges::find(kNamedPlaces, place, &decltype(kNamedPlaces)::value_type::second);
    return named != kNamedPlaces.end()
               ? QString::fromLatin1(named->first)
               : QStringLiteral("%1,%2").arg(place.across, 0, 'f', 3).arg(place.down, 0, 'f', 3);
}

QString partIn(const QString& assignment) {
    static const QRegularExpression kNumbered(QStringLiteral(R"(^(set|level)-[1-9]\d{0,4}$)"));
    static const QStringList kParts =
        QStringLiteral(
            "united tolerable controllable crude statistical asymptote least-squares extrapolated hull "
            "rows support left-out outliers possible-outliers edited agreement sigma components fit set-1 level-1")
            .split(u' ');
    const QString part = assignment.section(u'=', 0, 0).trimmed();
    if (!assignment.contains(u'=')) {
        throw InputError(
            StyleText::tr("%1 has no equals sign after the name of a part.").arg(inQuotes(assignment)));
    }
    return part.contains(kNumbered) ? part : kParts[positionAmong(part, kParts)];
}

void addColour(const QString& text, std::map<QString, QString>& colours) {
    static const QRegularExpression kCode(QStringLiteral("^#[0-9a-f]{6}$"));
    static const QStringList kNames = QStringLiteral("black grey red orange green blue purple #0072b2").split(u' ');
    static const QStringList kCodes =
        QStringLiteral("#000000 #808080 #d62728 #e69f00 #009e73 #0072b2 #7b3294").split(u' ');
    const QString part = partIn(text);
    const QString colour = text.section(u'=', 1).trimmed().toLower();
    colours[part] = colour.contains(kCode) ? colour : kCodes[positionAmong(colour, kNames)];
}

void addLegendText(const QString& text, std::map<QString, QString>& texts) {
    texts[partIn(text)] = text.section(u'=', 1).simplified();
}

void addParameterLabel(const QString& text, std::map<QString, QString>& labels) {
    if (text.section(u'=', 1).trimmed().isEmpty()) {
        throw InputError(StyleText::tr("%1 is not of the form NAME=TEXT.").arg(inQuotes(text)));
    }
    labels[text.section(u'=', 0, 0).trimmed()] = text.section(u'=', 1).simplified();
}

QString assignmentText(const std::pair<const QString, QString>& entry) {
    return entry.first + u'=' + entry.second;
}

const QStringList& hidableParts() {
    static const QStringList kNames =
        QStringLiteral(
            "united tolerable controllable least-squares residuals legend left-out extrapolated support components")
            .split(u' ');
    return kNames;
}

std::array<bool*, 6> switchesOf(ViewSettings& view) {
    auto& [united, tolerable, controllable] = view.showsSet;
    return {&united, &tolerable, &controllable, &view.showsLeastSquares, &view.showsResiduals, &view.showsLegend};
}

// They follow the view's switches among the parts.
constexpr std::array kHidableAids{Aid::LeftOut, Aid::Extrapolation, Aid::Support, Aid::Components};

QStringList namesOfAids(const std::set<Aid>& aids) {
    QStringList names;
    std::ranges::transform(aids, std::back_inserter(names), [](Aid aid) { return QLatin1String(nameOf(aid)); });
    return names;
}

QStringList asOneValue(const QStringList& names) {
    return names.isEmpty() ? names : QStringList(names.join(u','));
}

void hideParts(const QString& text, Setup& setup) {
    const auto switches = switchesOf(setup.study.view);
    for (const QString& name : text.split(u',')) {
        const auto place = static_cast<std::size_t>(positionAmong(name.trimmed(), hidableParts()));
        place < switches.size() ? void(*switches[place] = false)
                                : void(setup.study.style.hidden.insert(kHidableAids[place - switches.size()]));
    }
}

QStringList hiddenParts(const Setup& setup) {
    ViewSettings view = setup.study.view;
    QStringList names;
    for (qsizetype i = 0; const bool* isShown : switchesOf(view)) {
        names << (*isShown ? QStringList() : QStringList(hidableParts()[i]));
        ++i;
    }
    return asOneValue(names + namesOfAids(setup.study.style.hidden));
}

void showAllParts(Setup& setup) {
    for (bool* isShown : switchesOf(setup.study.view)) {
        *isShown = true;
    }
    setup.study.style.hidden.clear();
}

void exportAids(const QString& text, Setup& setup) {
    const QStringList names = namesOfAids({Aid::LeftOut, Aid::Extrapolation, Aid::Support, Aid::LeastSquares});
    for (const QString& name : text.split(u',')) {
        setup.study.style.exported.insert(static_cast<Aid>(positionAmong(name.trimmed(), names)));
    }
}

Study readStyleFile(const QString& path) {
    const QJsonObject root = QJsonDocument::fromJson(openForReading(path)->readAll()).object();
    if (root[u"type"] != QStringLiteral("hullfit style") || root[u"format"].toInt() != kStyleFormat) {
        throw InputError(StyleText::tr("%1 is not a style that this Hullfit can read.").arg(path));
    }
    Setup setup;
    try {
        for (const auto& [name, values] : JsonField(root)["options"].members()) {
            const auto options = optionsIn({OptionGroup::Style});
            const auto found =
                std::ranges::find(options, name, [](const Option& option) { return QLatin1String(option.name); });
            if (found == options.end()) {
                values.refuse();
            }
            values.forEachString([&](const QString& text) { found->get().access.read(text, setup); });
        }
    } catch (const InputError& cause) {
        throw InputError(path + QStringLiteral(": ") + cause.message());
    }
    return setup.study;
}

} // namespace

std::vector<Option> styleOptions() {
    using namespace access;
    using enum OptionGroup;
    using enum OptionStorage::Shape;
    return {
        {.name = "font",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "NAME"),
         .help = QT_TRANSLATE_NOOP("Option", "The font family."),
         .access = text(&FigureStyle::font),
         .storage = {Text, 4}},
        {.name = "font-size",
         .group = Style,
         .valueName = "PT",
         .help = QT_TRANSLATE_NOOP("Option", "Its size in points. The default is 9, or 7.5 in a narrow figure."),
         .access = single(&FigureStyle::fontSize, parseFontSize, shortestText),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Font size (pt)"),
                   .help = QT_TRANSLATE_NOOP("Option", "The size of all the lettering, in points."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic"),
                   .hidesDefault = true}},
        {.name = "line-width",
         .group = Style,
         .valueName = "K",
         .help = QT_TRANSLATE_NOOP("Option", "Multiply the width of every line by K."),
         .access = single(&FigureStyle::lineWidth, parseLineWidth, shortestText),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Line width"),
                   .help = QT_TRANSLATE_NOOP("Option", "A factor on the width of every line."),
                   .placeholder = "1",
                   .hidesDefault = true}},
        {.name = "grid",
         .group = Style,
         .help = QT_TRANSLATE_NOOP("Option", "Draw a faint grid, which is the default, or none."),
         .access = choice<GridMode>(&FigureStyle::grid),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Grid"),
                   .help = QT_TRANSLATE_NOOP("Option", "Faint lines at the ticks."),
                   .choices = {QT_TRANSLATE_NOOP("Option", "Faint"), QT_TRANSLATE_NOOP("Option", "None")}}},
        {.name = "marks",
         .group = Style,
         .help = QT_TRANSLATE_NOOP("Option", "How the rows are drawn."),
         .access = choice<RowMarks>(&FigureStyle::marks),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Rows as"),
                   .help = QT_TRANSLATE_NOOP("Option", "How the rows are drawn."),
                   .choices = {QT_TRANSLATE_NOOP("Option", "What suits their number"),
                               QT_TRANSLATE_NOOP("Option", "Rectangles"), QT_TRANSLATE_NOOP("Option", "Error bars"),
                               QT_TRANSLATE_NOOP("Option", "Points"), QT_TRANSLATE_NOOP("Option", "A line")}}},
        {.name = "residual-scale",
         .group = Style,
         .help = QT_TRANSLATE_NOOP("Option", "Residuals in the unit of y, or in units of each row's bound."),
         .access = choice<ResidualScale>(&FigureStyle::residualScale),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Residuals in"),
                   .help =
                       QT_TRANSLATE_NOOP("Option", "Residuals in the unit of y, or in units of each row's bound."),
                   .choices = {QT_TRANSLATE_NOOP("Option", "The unit of y"),
                               QT_TRANSLATE_NOOP("Option", "Units of the bound")}}},
        {.name = "hide",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "NAME,…"),
         .valueKind = ValueKind::List,
         .help = QT_TRANSLATE_NOOP("Option", "Leave out any of united, tolerable, controllable, residuals, legend "
                                             "and components; and in the window, of those that --show takes."),
         .access = {hideParts, hiddenParts, showAllParts},
         .storage = {Text, 5}},
        {.name = "show",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "NAME,…"),
         .valueKind = ValueKind::List,
         .help = QT_TRANSLATE_NOOP(
             "Option", "Have exported figures show any of left-out, extrapolated, support and least-squares."),
         .access = {exportAids,
                    [](const Setup& setup) { return asOneValue(namesOfAids(setup.study.style.exported)); },
                    [](Setup& setup) { setup.study.style.exported.clear(); }},
         .storage = {Text, 5}},
        {.name = "legend",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "PLACE"),
         .help = QT_TRANSLATE_NOOP(
             "Option",
             "auto, above, off, a corner such as top-left, or shares of the way across and down, such as 0.5,1."),
         .access = single(&FigureStyle::legend, parsePlace, placeText),
         .storage = {Text, 4}},
        {.name = "parameter-legend",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "PLACE"),
         .help = QT_TRANSLATE_NOOP("Option", "The same for the plot of the parameters."),
         .access = single(&FigureStyle::parameterLegend, parsePlace, placeText),
         .storage = {Text, 4}},
        {.name = "ranges-box",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "PLACE"),
         .help = QT_TRANSLATE_NOOP("Option", "Add a box with the fitted ranges, for example with auto."),
         .access = single(&FigureStyle::rangesBox, parsePlace, placeText),
         .storage = {Text, 4}},
        {.name = "colour",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "PART=COLOUR"),
         .isRepeatable = true,
         .help = QT_TRANSLATE_NOOP("Option", "Such as united=#d55e00, rows=black or set-2=red."),
         .access = list(&FigureStyle::colours, addColour, assignmentText),
         .storage = {List, 4, "colours"}},
        {.name = "legend-entry",
         .group = Style,
         .valueName = QT_TRANSLATE_NOOP("Option", "PART=TEXT"),
         .isRepeatable = true,
         .help = QT_TRANSLATE_NOOP("Option",
                                   "Your own words for an entry of the legend. With no text, it is left out."),
         .access = list(&FigureStyle::legendTexts, addLegendText, assignmentText),
         .storage = {List, 4, "legend_entries"}},
        {.name = "x-axis",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "LO:HI"),
         .valueKind = ValueKind::Pair,
         .help = QT_TRANSLATE_NOOP("Option", "The ends of the x axis. Either may be left out."),
         .access = single(&FigureStyle::xAxis, parseAxisOfX, rangeToString),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "x axis"),
                   .help = QT_TRANSLATE_NOOP(
                       "Option",
                       "The ends of the axis, as low:high. An end that is left out follows what is shown."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic, or low:high"),
                   .hidesDefault = true}},
        {.name = "y-axis",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "LO:HI"),
         .valueKind = ValueKind::Pair,
         .help = QT_TRANSLATE_NOOP("Option", "The same for y."),
         .access = single(&FigureStyle::yAxis, parseAxisRange, rangeToString),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "y axis"),
                   .help = QT_TRANSLATE_NOOP(
                       "Option",
                       "The ends of the axis, as low:high. An end that is left out follows what is shown."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic, or low:high"),
                   .hidesDefault = true}},
        {.name = "residual-axis",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "LO:HI"),
         .valueKind = ValueKind::Pair,
         .help = QT_TRANSLATE_NOOP("Option", "The same for the residuals."),
         .access = single(&FigureStyle::residualAxis, parseAxisRange, rangeToString),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Residual axis"),
                   .help = QT_TRANSLATE_NOOP(
                       "Option",
                       "The ends of the axis, as low:high. An end that is left out follows what is shown."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic, or low:high"),
                   .hidesDefault = true}},
        {.name = "parameter-x-axis",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "LO:HI"),
         .valueKind = ValueKind::Pair,
         .help = QT_TRANSLATE_NOOP("Option", "The same for the first parameter that is plotted."),
         .access = single(&FigureStyle::parameterXAxis, parseAxisRange, rangeToString),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "First parameter"),
                   .help = QT_TRANSLATE_NOOP(
                       "Option",
                       "The ends of the axis, as low:high. An end that is left out follows what is shown."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic, or low:high"),
                   .hidesDefault = true}},
        {.name = "parameter-y-axis",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "LO:HI"),
         .valueKind = ValueKind::Pair,
         .help = QT_TRANSLATE_NOOP("Option", "The same for the second."),
         .access = single(&FigureStyle::parameterYAxis, parseAxisRange, rangeToString),
         .storage = {Text, 4},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Second parameter"),
                   .help = QT_TRANSLATE_NOOP(
                       "Option",
                       "The ends of the axis, as low:high. An end that is left out follows what is shown."),
                   .placeholder = QT_TRANSLATE_NOOP("Option", "automatic, or low:high"),
                   .hidesDefault = true}},
        {.name = "parameter-label",
         .group = Axes,
         .valueName = QT_TRANSLATE_NOOP("Option", "NAME=TEXT"),
         .isRepeatable = true,
         .help = QT_TRANSLATE_NOOP("Option", "What figures call a parameter, with its unit in parentheses."),
         .access = list(&FigureStyle::parameterLabels, addParameterLabel, assignmentText),
         .storage = {List, 4, "parameter_labels"},
         .field = {.label = QT_TRANSLATE_NOOP("Option", "Parameter names"),
                   .help = QT_TRANSLATE_NOOP("Option", "What figures call each parameter, with its unit in "
                                                       "parentheses. Put a semicolon between several."),
                   .placeholder = R"(tau=$\tau$ (ns))"}},
    };
}

QByteArray styleToJson(const Study& study) {
    const Setup setup{.study = study};
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kStyleFormat);
        json.key("type").string("hullfit style");
        json.key("options").object([&] {
            for (const Option& option : optionsIn({OptionGroup::Style})) {
                if (option.isSetIn(setup)) {
                    json.newLine().key(option.name).array([&] {
                        std::ranges::for_each(option.access.write(setup),
                                              [&json](const QString& text) { json.string(text); });
                    });
                }
            }
        });
    });
    return QByteArray::fromStdString(json.text()).append('\n');
}

Study withStyleOf(Study study, const Study& other) {
    Setup setup{.study = std::move(study)};
    for (const Option& option : optionsIn({OptionGroup::Style})) {
        option.access.reset(setup);
        for (const QString& text : option.access.write({.study = other})) {
            option.access.read(text, setup);
        }
    }
    return setup.study;
}

Study withStyleFile(Study study, const QString& path) {
    return withStyleOf(std::move(study), isProjectPath(path) ? readProjectFile(path).study : readStyleFile(path));
}

} // namespace hullfit
