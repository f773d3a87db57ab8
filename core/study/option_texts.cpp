#include "core/study/option_texts.h"

#include "core/study/comparison.h"
#include "core/study/error_kinds.h"
#include "core/table/roles/condition_text.h"
#include "core/table/roles/exported_table.h"

namespace hullfit::access {
namespace {

constexpr QStringView kPredicted = u"predicted";

QString parameterOfBound(const QString& text) {
    if (!text.contains(u'=')) {
        throw InputError(Option::tr("%1 names no parameter. Write it like a=0:10 or b=0.").arg(inQuotes(text)));
    }
    return assignedName(text);
}

QString notEmpty(const QString& text) {
    if (text.trimmed().isEmpty()) {
        throw InputError(Option::tr("The value is empty."));
    }
    return text;
}

} // namespace

QString trimmedValue(const QString& text) {
    return notEmpty(text).trimmed();
}

QString checkedModel(const QString& text) {
    checkModelSyntax(notEmpty(text));
    return text.trimmed();
}

unsigned parseAtLeastOne(const QString& text) {
    const Row count = parseCount(text);
    if (count == 0) {
        throw InputError(Option::tr("%1 is not above zero.").arg(inQuotes(text)));
    }
    return count;
}

QString countText(unsigned count) {
    return QString::number(count);
}

QString shortestText(double value) {
    return toQString(Decimal::shortest(value));
}

OptionAccess role(AxisRoles Roles::* axis, QString AxisRoles::* member) {
    return {.read = [=](const QString& text, Setup& setup) { setup.roles.*axis.*member = notEmpty(text); },
            .write = [=](const Setup& setup) { return QStringList(setup.roles.*axis.*member); },
            .axis = axis};
}

OptionAccess boundOfVariable() {
    OptionAccess access = role(&Roles::x, &AxisRoles::bound);
    access.read = [readOfX = access.read](const QString& text, Setup& setup) {
        const AxisRoles named{assignedName(text), text.section(u'=', -1).trimmed()};
        if (!text.contains(u'=')) {
            readOfX(text, setup);
        } else if (named.column.isEmpty() || named.bound.isEmpty()) {
            throw InputError(
                Option::tr("%1 is not a variable with its bound. Write it like T=0.5.").arg(inQuotes(text)));
        } else {
            setup.roles.others.insert(setup.roles.others.begin(), named);
        }
    };
    return access;
}

OptionAccess boundsOfParameters() {
    const auto read = [](const QString& text, Setup& setup) {
        const QString parameter = parameterOfBound(text);
        setup.study.settings.setBound(parameter, parseRange(text.section(u'=', -1)));
    };
    const auto write = [](const Setup& setup) {
        const std::shared_ptr<const Model> model = setup.study.model();
        std::multimap<std::size_t, QString> byPlace;
        for (const auto& [name, range] : setup.study.settings.bounds) {
            byPlace.emplace(model->findParameter(name.toStdString()).value_or(model->size()),
                            name + u'=' + rangeToString(range));
        }
        QStringList texts;
        std::ranges::transform(byPlace, std::back_inserter(texts), [](const auto& entry) { return entry.second; });
        return texts;
    };
    return {read, write};
}

OptionAccess coverageOfDeviations() {
    const auto reset = [](Setup& setup) {
        setup.study.settings.coverage = setup.study.settings.coverageConfidence = std::nullopt;
    };
    const auto read = [reset](const QString& text, Setup& setup) {
        reset(setup);
        if (text.trimmed().endsWith(u'%')) {
            parseConfidence(text);
            setup.study.settings.coverageConfidence = parseShare(text);
        } else if (const Decimal factor = parseFactor(text); factor >= Decimal(1)) {
            setup.study.settings.coverage = factor;
        } else if (factor >= Decimal(5, -1)) {
            setup.study.settings.coverageConfidence = factor;
        } else {
            throw InputError(
                Option::tr("%1 is too low for a confidence or a number of σs. Write it like 95% or 3. To narrow "
                           "the bounds, give --scale.")
                    .arg(inQuotes(text)));
        }
    };
    const auto write = [](const Setup& setup) {
        const FitSettings& settings = setup.study.settings;
        if (settings.coverageConfidence) {
            return QStringList(confidenceToPercent(*settings.coverageConfidence));
        }
        return settings.coverage ? QStringList(toQString(*settings.coverage)) : QStringList();
    };
    return {read, write, reset};
}

QString computedRoleText(const ComputedRole& role) {
    return role.name + u'=' + role.formula;
}

QString errorRoleText(const AxisRoles& role) {
    return role == AxisRoles{role.column, role.bound} ? role.column + u'=' + role.bound : QString();
}

void addConstant(const QString& text, std::vector<KnownConstant>& constants) {
    const KnownConstant constant = parseKnownConstant(text);
    const auto known = std::ranges::find(constants, constant.name, &KnownConstant::name);
    known == constants.end() ? constants.push_back(constant) : void(*known = constant);
}

void addRelation(const QString& text, std::vector<QString>& relations) {
    parseRelations(text);
    if (std::ranges::count(relations, text.simplified()) == 0) {
        relations.push_back(text.simplified());
    }
}

void addLevel(const QString& text, std::vector<LevelRole>& levels) {
    levels.push_back(parseLevel(text));
    checkLevels(levels);
}

void addAdopted(const QString& text, std::map<QString, DecimalRange>& adopted) {
    const QString parameter = parameterOfBound(text);
    adopted[parameter] = parseRange(text.section(u'=', -1));
}

QString adoptedText(const std::pair<QString, DecimalRange>& limit) {
    return limit.first + u'=' + rangeToString(limit.second);
}

void addStart(const QString& text, std::map<QString, Decimal>& starts) {
    if (!text.contains(u'=')) {
        throw InputError(Option::tr("%1 names no parameter. Write it like k=0.5.").arg(inQuotes(text)));
    }
    const Decimal value = parseX(text.section(u'=', -1));
    starts[assignedName(text)] = value;
}

QString startText(const std::pair<QString, Decimal>& start) {
    return start.first + u'=' + toQString(start.second);
}

void readIncluded(const QString& text, Setup& setup) {
    RowSet& excluded = setup.study.settings.excluded;
    excluded = text == u"all" ? RowSet() : excluded.without(RowSet::parse(text));
}

QStringList includedTexts(const Setup& setup) {
    return {rowsLeftOutBy(*setup.study.source->table).without(setup.study.settings.excluded).toString()};
}

void addRows(const QString& text, RowSet& rows) {
    rows = rows.united(RowSet::parse(text));
}

void addHeldValue(const QString& text, std::map<std::string, Decimal>& held) {
    const auto [name, value] = parseHeldValue(text);
    held[name] = value;
}

void addDerivationText(const QString& text, std::vector<Derivation>& derivations) {
    addDerivation(parseDerivation(text), derivations);
}

void readOutlierMode(const QString& text, Setup& setup) {
    FitOptions& options = setup.study.settings.options;
    const bool isCount = !text.isEmpty() && text.front().isDigit();
    if (!isCount && text != u"auto" && text != u"off") {
        throw InputError(Option::tr("%1 is not auto, off or a number of rows.").arg(inQuotes(text)));
    }
    options.allowedOutliers = isCount ? parseCount(text) : 0;
    options.outliers = isCount ? OutlierMode::Allow : (text == u"auto" ? OutlierMode::Fewest : OutlierMode::Off);
}

QStringList outlierModeTexts(const Setup& setup) {
    const FitOptions& options = setup.study.settings.options;
    if (options.outliers == OutlierMode::Allow) {
        return {countText(options.allowedOutliers)};
    }
    return {options.outliers == OutlierMode::Off ? QStringLiteral("off") : QStringLiteral("auto")};
}

void readPair(const QString& text, Setup& setup) {
    const QStringList names = text.split(u',');
    if (names.size() != 2 || names[0].trimmed() == names[1].trimmed()) {
        throw InputError(
            Option::tr("%1 is not two different parameters. Write them like a,b.").arg(inQuotes(text)));
    }
    const std::shared_ptr<const Model> model = setup.study.model();
    setup.study.view.pair = {requireParameter(*model, names[0].trimmed()),
                             requireParameter(*model, names[1].trimmed())};
}

QStringList pairTexts(const Setup& setup) {
    const ParameterPair pair = setup.study.view.pair;
    const std::shared_ptr<const Model> model = setup.study.model();
    if (pair == ParameterPair() || pair.across == pair.up || std::max(pair.across, pair.up) >= model->size()) {
        return {};
    }
    return {QString::fromStdString(model->parameters[pair.across] + ',' + model->parameters[pair.up])};
}

void readAbscissa(const QString& text, Setup& setup) {
    Study& study = setup.study;
    study.view.against = text == kPredicted ? kAgainstPrediction : static_cast<int>(requireVariable(study, text));
    if (study.view.against != 0 && !study.model()->hasSeveralVariables()) {
        throw InputError(Option::tr("The model has one variable, and is always drawn against it."));
    }
}

QStringList abscissaTexts(const Setup& setup) {
    const int against = setup.study.view.against;
    if (against <= 0) {
        return against == kAgainstPrediction ? QStringList(kPredicted.toString()) : QStringList();
    }
    return {QString::fromStdString(setup.study.model()->variables[static_cast<std::size_t>(against)])};
}

void readLogAxes(const QString& text, Setup& setup) {
    positionAmong(text, {QStringLiteral("x"), QStringLiteral("y"), QStringLiteral("xy")});
    setup.study.view.logX = text.contains(u'x');
    setup.study.view.logY = text.contains(u'y');
}

void addCondition(const QString& text, std::vector<QString>& conditions) {
    parseRowCondition(text);
    if (std::ranges::count(conditions, text.trimmed()) == 0) {
        conditions.push_back(text.trimmed());
    }
}

void checkCondition(const QString& text, const Study& study) {
    checkRowCondition(text.trimmed(), study.edits->appliedTo(study.asRead()));
}

QString shownRangeOfX(const Study& study) {
    const DecimalRange& ends = study.settings.xRange;
    const Quantity x = study.xQuantity();
    return x.time != TimeKind::None ? QString(x.format(ends.lo) + QStringLiteral(" .. ") + x.format(ends.hi))
                                    : rangeToString(ends);
}

QString shownConfidence(const Study& study) {
    return confidenceToPercent(Decimal::shortest(study.settings.options.confidence));
}

void checkVariable(const QString& text, const Study& study) {
    if (text.contains(u'=')) {
        requireVariable(study, assignedName(text));
    }
}

void checkParameter(const QString& text, const Study& study) {
    if (const QString name = parameterOfBound(text); !study.model()->hasName(name.toStdString())) {
        requireParameter(*study.model(), name);
    }
}

void addNames(const QString& text, std::vector<QString>& names) {
    for (const QString& name : text.split(u',')) {
        if (!name.trimmed().isEmpty() && std::ranges::count(names, name.trimmed()) == 0) {
            names.push_back(name.trimmed());
        }
    }
}

void addCandidate(const QString& text, std::vector<QString>& models) {
    if (std::ranges::count(models, text.simplified()) == 0) {
        models.push_back(text.simplified());
    }
}

void checkOwnParameters(const QString& text, const Study& study) {
    const std::shared_ptr<const Model> model = study.model();
    if (!model->dataSets) {
        throw InputError(
            Option::tr("There is only one data set. Give several with --group, --together or --also-y."));
    }
    std::vector<QString> names;
    addNames(text, names);
    for (const QString& name : names) {
        requireParameter(model->plain(), name);
    }
}

void checkCandidate(const QString& text, const Study& study) {
    withCandidate(study, text);
}

void checkConstant(const QString& text, const Study& study) {
    const auto isNamedSo = [&text](const ReadColumn& source) { return source.quantity.name == assignedName(text); };
    if (std::ranges::any_of(study.asRead().sources, isNamedSo)) {
        throw InputError(Option::tr("%1 is a column that another is computed from. Give the constant another name.")
                             .arg(inQuotes(assignedName(text))));
    }
    if (study.asRead().names->find(parseKnownConstant(text).name)) {
        throw InputError(Option::tr("%1 is a variable of the model. Give the constant another name.")
                             .arg(inQuotes(assignedName(text))));
    }
}

void checkRelation(const QString& text, const Study& study) {
    relationsOver(*study.model(), text);
}

void checkRandomError(const QString& /*text*/, const Study& study) {
    if (!hasNoise(study)) {
        throw InputError(Option::tr("This applies only to a random error. Give one with --sigma-y."));
    }
}

} // namespace hullfit::access
