#include "core/study/options.h"

#include "core/study/question_text.h"
#include "core/study/style_options.h"

namespace hullfit {

const std::vector<Option>& Option::all() {
    static const std::vector<Option> kAll = [] {
        std::vector<Option> options = ofFit();
        std::ranges::move(styleOptions(), std::back_inserter(options));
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
        tr("Axes:")};
    return headings[static_cast<std::size_t>(group)];
}

QString Option::shownHelp() const {
    if (group != OptionGroup::Model) {
        return tr(help);
    }
    QStringList presets;
    std::ranges::transform(modelPresets(), std::back_inserter(presets), &ModelPreset::name);
    return tr(help).arg(presets.join(QStringLiteral(", ")));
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
        const auto read = [&](const QString& text) { option.access.read(text, setup); };
        values.forEach(option.name, read);
        if (option.addsUp && values.values(option.name).size() > 1) {
            OptionValues sum;
            sum.set(QLatin1String(option.name), {values.values(option.name).join(u'+')});
            sum.forEach(option.name, read);
        }
    }
    return setup;
}

QStringList notesOnRepeats(const OptionValues& values) {
    QStringList notes;
    for (const char* name : {"dx", "dy", "dx-minus", "dx-plus", "dy-minus", "dy-plus", "sigma-y", "error",
                             "coverage", "scale", "constant", "bound"}) {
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
