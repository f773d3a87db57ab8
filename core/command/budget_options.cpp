#include "core/command/budget_options.h"

#include "core/study/question_text.h"
#include "core/study/tool_entries.h"
#include "core/study/tool_text.h"

#include <set>

namespace hullfit {
namespace {

class BudgetOptions {
    Q_DECLARE_TR_FUNCTIONS(BudgetOptions)

public:
    BudgetOptions(BudgetSettings& settings, const CommandRequest& request)
        : settings_(&settings), request_(&request), given_(&request.options),
          used_(inputNamesIn(settings.formula)) {}

    void apply(const Model* fitted, const Study& study) {
        given_->forEach("inputs", [this](const QString& file) { readInputsFrom(file); });
        given_->forEach("input", [this](const QString& text) { readInput(text); });
        if (fitted != nullptr) {
            takeParametersOf(*fitted);
        }
        for (const QString& name : used_) {
            if (!rangeOfConstant(study, name).isEmpty()) {
                findOrAdd(name);
            }
        }
        readDetail("mean", &InputText::mean, QStringLiteral("V=9.99:10.01"));
        readDetail("sigma", &InputText::sigma, QStringLiteral("V=0.02"));
        given_->forEach("level", [this](const QString& text) { readLevel(text); });
        for (const QString& name : used_) {
            if (find(name) == nullptr) {
                throw InputError(
                    tr("The formula uses %1, which has no value. Give it one, as in --input %2=10+-0.1.")
                        .arg(inQuotes(name), inQuotes(name).mid(1).chopped(1)));
            }
        }
        readDependence();
    }

private:
    InputText* find(const QString& name) const {
        const auto found = std::ranges::find(settings_->inputs, name, &InputText::name);
        return found == settings_->inputs.end() ? nullptr : &*found;
    }

    InputText& findOrAdd(const QString& name) const {
        InputText* known = find(name);
        return known != nullptr ? *known : settings_->inputs.emplace_back(InputText{name});
    }

    // A slip of the pen must not pass as an input that is not used.
    void requireKnown(const QString& name) const {
        if (find(name) == nullptr && !used_.contains(name)) {
            throw InputError(tr("There is no input %1. The formula uses %2.")
                                 .arg(inQuotes(name), inQuotes(used_.join(QStringLiteral(", ")))));
        }
    }

    InputText& measuredInput(const QString& name) const {
        requireKnown(name);
        InputText& input = findOrAdd(name);
        if (input.isFitted) {
            throw InputError(tr("%1 comes from the fit, which says all that is known of it.").arg(inQuotes(name)));
        }
        return input;
    }

    static std::pair<QString, QString> nameAndValue(const QString& text, const QString& example) {
        const QString name = assignedName(text);
        const QString value = text.section(u'=', -1).trimmed();
        if (!text.contains(u'=') || name.isEmpty() || value.isEmpty()) {
            throw InputError(tr("%1 is not a name with a value. Write it like %2.").arg(inQuotes(text), example));
        }
        return {name, value};
    }

    bool isFirst(const char* option, const QString& name) { return named_.emplace(option, name).second; }

    void requireFirst(const char* option, const QString& name) {
        if (!isFirst(option, name)) {
            throw InputError(tr("%1 is given twice.").arg(inQuotes(name)));
        }
    }

    void readInputsFrom(const QString& file) const {
        ReadOptions options = given_->isSet("fit") ? ReadOptions() : readOptionsOf(*given_);
        options.isVerbatim = true;
        const Table table = request_->tables.read(file, options);
        request_->tell(file, table.notes.shown() + notesOnInputs(table));
        for (const InputText& input : inputsIn(table)) {
            findOrAdd(input.name) = input;
        }
    }

    void readInput(const QString& text) {
        const auto [name, value] = nameAndValue(text, QStringLiteral("V=10+-0.1"));
        requireFirst("input", name);
        if (!used_.contains(name)) {
            request_->tell({}, {tr("The formula does not use the input %1.").arg(inQuotes(name))});
        }
        InputText& input = findOrAdd(name);
        input.range = value;
        input.isFitted = false;
    }

    void takeParametersOf(const Model& model) const {
        bool usesAny = false;
        for (const QString& name : used_) {
            if (!model.findParameter(name.toStdString())) {
                continue;
            }
            usesAny = true;
            if (find(name) == nullptr) {
                findOrAdd(name).isFitted = true;
            } else if (!find(name)->isFitted) {
                request_->tell(
                    {}, {tr("%1 has a value of its own, and is not taken from the fit.").arg(inQuotes(name))});
            }
        }
        if (!usesAny) {
            throw InputError(tr("The formula uses none of the fit's parameters, which are %1.")
                                 .arg(listOfNames(model.parameters)));
        }
    }

    void readDetail(const char* option, QString InputText::* member, const QString& example) {
        given_->forEach(option, [&](const QString& text) {
            const auto [name, value] = nameAndValue(text, example);
            requireFirst(option, name);
            measuredInput(name).*member = value;
        });
    }

    void readLevel(const QString& text) {
        const QString example = QStringLiteral("0.9:V=9.95:10.05");
        const auto [head, range] = nameAndValue(text, example);
        if (!head.contains(u':')) {
            throw InputError(tr("%1 lacks a confidence or a name. Write it like %2.").arg(inQuotes(text), example));
        }
        InputText& input = measuredInput(head.section(u':', 1).trimmed());
        const QString before = isFirst("level", input.name) ? QString() : input.levels + QStringLiteral("; ");
        input.levels = before + head.section(u':', 0, 0).trimmed() + u'=' + range;
    }

    void readDependence() const {
        using enum Dependence;
        given_->forEach("dependence", [this](const QString& text) {
            positionAmong(text, {QLatin1String(nameOf(Unknown)), QLatin1String(nameOf(Independent))});
            settings_->usual = parseDependence(text);
        });
        std::map<std::pair<QString, QString>, Dependence> pairs;
        for (const auto& option :
             {std::pair("except", settings_->usual == Unknown ? Independent : Unknown),
              std::pair(nameOf(Comonotone), Comonotone), std::pair(nameOf(Countermonotone), Countermonotone)}) {
            given_->forEach(option.first, [&](const QString& list) {
                for (const QString& text : list.count(u':') > 1 ? list.split(u',') : QStringList{list}) {
                    if (pairs.emplace(pairIn(text), option.second).first->second != option.second) {
                        throw InputError(tr("The pair %1 is given two kinds of dependence.").arg(inQuotes(text)));
                    }
                }
            });
        }
        pairs.merge(settings_->pairs);
        std::erase_if(pairs, [this](const auto& pair) { return pair.second == settings_->usual; });
        settings_->pairs = std::move(pairs);
    }

    std::pair<QString, QString> pairIn(const QString& text) const {
        const QString first = text.section(u':', 0, 0).trimmed();
        const QString second = text.section(u':', 1).trimmed();
        if (text.count(u':') != 1 || first == second) {
            throw InputError(tr("%1 is not two different inputs. Write them like V:I.").arg(inQuotes(text)));
        }
        requireKnown(first);
        requireKnown(second);
        return {std::min(first, second), std::max(first, second)};
    }

    BudgetSettings* settings_;
    const CommandRequest* request_;
    const OptionValues* given_;
    QStringList used_;
    std::set<std::pair<std::string, QString>> named_; ///< Options, each with an input that it has named.
};

} // namespace

void applyBudgetOptions(Study& study, const CommandRequest& request, const Model* fitted) {
    BudgetOptions(study.tools.budget, request).apply(fitted, study);
}

} // namespace hullfit
