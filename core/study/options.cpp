#include "core/study/options.h"

#include "core/study/question_text.h"
#include "core/study/style_options.h"

namespace hullfit {

const std::vector<Option>& Option::all() {
    static const std::vector<Option> kAll = [] {
        std::vector<Option> options = ofFit();
        for (const auto rows : {styleOptions, ofExports, ofTools}) {
            std::ranges::move(rows(), std::back_inserter(options));
        }
        return options;
    }();
    return kAll;
}

const Option& Option::named(std::string_view name) {
    const auto found = std::ranges::find(all(), name, &Option::name);
    if (found == all().end()) {
        throw std::logic_error("There is no such option.");
    }
    return *found;
}

QString Option::headingOf(OptionGroup group) {
    const std::array headings{
        tr("Reading (a FILE of - is standard input; what is not given is detected):"),
        tr("Columns (a COLUMN is a name, or @3 for the third; a BOUND is a number, a COLUMN,\na formula such as "
           "0.01+2% or sqrt(counts), or digits for half of the last digit typed):"),
        tr("Model:"),
        tr("Data:"),
        tr("What else is known:"),
        tr("Fit:"),
        tr("Questions:"),
        tr("Appearance:"),
        tr("Style of figures (text between dollar signs may have Greek letters, _ and ^):"),
        tr("Axes:"),
        tr("Export:"),
        tr("Formula:"),
        tr("Inputs (a RANGE is like 10+-0.1, 10+-2% or 9.9:10.1):"),
        tr("Dependence of the errors:"),
        tr("Parameters of a fit as inputs:"),
        tr("Search:"),
        tr("The test:"),
        tr("The total:"),
        tr("Sensors:")};
    return headings[static_cast<std::size_t>(group)];
}

QString Option::shownHelp() const {
    QString text = tr(help);
    if (group == OptionGroup::Model) {
        QStringList presets;
        std::ranges::transform(modelPresets(), std::back_inserter(presets), &ModelPreset::name);
        text = text.arg(presets.join(QStringLiteral(", ")));
    }
    return isRepeatable ? text + u' ' + tr("Repeatable.") : text;
}

void Option::apply(const OptionValues& values, Setup& setup) const {
    if (!access.read) {
        return;
    }
    const auto read = [&](const QString& text) { access.read(text, setup); };
    values.forEach(name, read);
    if (!joiner.isNull() && values.values(name).size() > 1) {
        OptionValues joined;
        joined.set(QLatin1String(name), {values.values(name).join(joiner)});
        joined.forEach(name, read);
    }
}

std::string Option::key() const {
    std::string text = storage.key != nullptr ? storage.key : name;
    std::ranges::replace(text, '-', '_');
    return text;
}

std::vector<std::reference_wrapper<const Option>> optionsIn(std::initializer_list<OptionGroup> groups) {
    std::vector<std::reference_wrapper<const Option>> found;
    std::ranges::copy_if(Option::all(), std::back_inserter(found),
                         [groups](const Option& option) { return std::ranges::count(groups, option.group) > 0; });
    return found;
}

Setup withOptions(Setup setup, const OptionValues& values, std::initializer_list<OptionGroup> groups) {
    for (const Option& option : optionsIn(groups)) {
        option.apply(values, setup);
    }
    return setup;
}

QStringList notesOnRepeats(const OptionValues& values) {
    QStringList notes;
    for (const char* name : {"dx", "dy", "dx-minus", "dx-plus", "dy-minus", "dy-plus", "sigma-y", "sigma-x",
                             "sigma", "error", "coverage", "scale", "constant", "bound"}) {
        std::map<QString, QString> last;
        for (const QString& text : values.values(name)) {
            const QString subject = text.contains(u'=') ? assignedName(text) : QString();
            if (const QString before = std::exchange(last[subject], text); !before.isEmpty() && before != text) {
                notes << Option::tr("--%1 %2 replaces --%1 %3.").arg(QLatin1String(name), text, before);
            }
        }
    }
    return notes;
}

int positionAmong(const QString& text, const QStringList& words) {
    if (!words.contains(text)) {
        throw InputError(Option::tr("%1 is not one of: %2.").arg(inQuotes(text), words.join(QStringLiteral(", "))));
    }
    return static_cast<int>(words.indexOf(text));
}

std::size_t requireParameter(const Model& model, const QString& name) {
    if (const std::optional<std::size_t> parameter = model.findParameter(name.toStdString())) {
        return *parameter;
    }
    throw InputError(Option::tr("The model has no parameter %1. Its parameters are %2.")
                         .arg(inQuotes(name), listOfNames(model.parameters)));
}

std::size_t requireVariable(const Study& study, const QString& name) {
    if (const std::optional<std::size_t> variable = study.asRead().names->find(name.toStdString())) {
        return *variable;
    }
    throw InputError(Option::tr("The model has no variable %1. Its variables are %2.")
                         .arg(inQuotes(name), listOfNames(study.model()->variables)));
}

} // namespace hullfit
