#include "core/table/roles/model_text.h"

#include "core/table/roles/model_lines.h"
#include "core/table/roles/peaks_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace hullfit {
namespace {

struct ModelText {
    Q_DECLARE_TR_FUNCTIONS(Model)
};

// Null for a formula.
std::shared_ptr<const Model> builtInModel(const QString& text) {
    const QString word = text.trimmed();
    if (word == u"line") {
        return Model::line();
    }
    if (word == u"constant") {
        return Model::constant();
    }
    if (const std::optional<PeakForm> peaks = parsePeaks(text)) {
        return Model::ofPeaks(*peaks);
    }
    if (!word.startsWith(u"poly:") && word != u"poly") {
        return nullptr;
    }
    constexpr int kHighestDegree = static_cast<int>(Model::kMostLinearParameters) - 1;
    bool isWhole = false;
    const int degree = word.section(u':', 1).toInt(&isWhole);
    if (!isWhole || degree < 0 || degree > kHighestDegree) {
        throw FormulaMistake(
            text, 0, text,
            ModelText::tr("a polynomial needs a degree from 0 to %1, as in poly:2").arg(kHighestDegree));
    }
    return Model::polynomial(degree);
}

[[noreturn]] void refuseSymbol(const QString& text, const Symbol& symbol, const QString& cause) {
    const QString name = QString::fromStdString(symbol.name);
    throw FormulaMistake(text, symbol.position, symbol.isQuoted ? u'"' + name + u'"' : name, cause);
}

ModelLines readModelLines(const QString& text) {
    ModelLines lines(text);
    for (const Symbol& symbol : lines.formula().symbols) {
        if (!symbol.isQuoted && symbol.name == kPercentSymbol) {
            refuseSymbol(text, symbol, ModelText::tr("a model takes no percentages; write 0.02 for 2%"));
        }
    }
    return lines;
}

bool mustBeColumn(const Symbol& symbol) {
    return symbol.isQuoted || symbol.name.starts_with('@');
}

// Case counts here, so that a parameter T is not the column t.
bool isCalled(const Column& column, const QString& name) {
    return !name.isEmpty() && (column.name == name || column.heading == name);
}

std::optional<std::size_t> columnOfSymbol(const QString& text, const Symbol& symbol, const Table& table) {
    const QString name = QString::fromStdString(symbol.name);
    const bool isNamed =
        std::ranges::any_of(table.columns, [&name](const Column& column) { return isCalled(column, name); });
    const std::optional<std::size_t> column =
        isNamed || name.startsWith(u'@') ? table.findColumn(name) : std::nullopt;
    if (!column && isNamed) {
        refuseSymbol(text, symbol,
                     ModelText::tr("several columns are called %1; choose one by its position, as in @2")
                         .arg(inQuotes(name)));
    }
    if (!column && mustBeColumn(symbol)) {
        refuseSymbol(text, symbol, ModelText::tr("there is no column %1").arg(inQuotes(name)));
    }
    return column;
}

// Returns the column that stands before the formula of y, if one does.
std::optional<std::size_t> checkNamesOfLines(const QString& text, const ModelLines& lines, const Table& table,
                                             std::optional<std::size_t> y) {
    for (const Symbol& step : lines.steps()) {
        if (columnOfSymbol(text, {step.name, step.position}, table)) {
            refuseSymbol(text, step,
                         ModelText::tr("%1 is a column; give this step another name")
                             .arg(inQuotes(QString::fromStdString(step.name))));
        }
    }
    if (const std::optional<Symbol>& output = lines.output()) {
        const std::optional<std::size_t> column = columnOfSymbol(text, *output, table);
        if (!column || (y && column != y)) {
            refuseSymbol(text, *output,
                         column ? ModelText::tr("%1 is not the column of y; choose it with --y")
                                      .arg(inQuotes(QString::fromStdString(output->name)))
                                : ModelText::tr("only y may stand before =, or the name of its column"));
        }
        return column;
    }
    return std::nullopt;
}

// Where no variable is left, a name like bx was meant for a product.
void checkForLostProduct(const QString& text, const Formula& formula) {
    static const QRegularExpression kProduct(QStringLiteral(R"(^([A-Za-z]\d?)x$)"));
    for (const Symbol& symbol : formula.symbols) {
        if (const QRegularExpressionMatch match = kProduct.match(QString::fromStdString(symbol.name));
            match.hasMatch() && formula.steps.size() > 1) {
            refuseSymbol(text, symbol,
                         ModelText::tr("the formula has no x; write %1*x for the product").arg(match.captured(1)));
        }
    }
}

} // namespace

ModelColumns columnsOfModel(const QString& text, const Table& table, std::optional<std::size_t> y) {
    if (const std::shared_ptr<const Model> model = builtInModel(text)) {
        return {.usesX = model->size() > 1, .named = {}};
    }
    ModelColumns columns{.usesX = false, .named = {}};
    const ModelLines lines = readModelLines(text);
    columns.output = checkNamesOfLines(text, lines, table, y);
    y = y ? y : columns.output;
    for (const Symbol& symbol : lines.formula().symbols) {
        columns.usesX |= symbol.name == "x";
        const std::optional<std::size_t> column =
            symbol.name == "x" ? std::nullopt : columnOfSymbol(text, symbol, table);
        if (column && column == y) {
            refuseSymbol(text, symbol,
                         ModelText::tr("%1 is the column of y, which the model is to predict and cannot use; if "
                                       "you mean a parameter, give it another name")
                             .arg(inQuotes(QString::fromStdString(symbol.name))));
        }
        if (column && std::ranges::find(columns.named, *column) == columns.named.end()) {
            columns.named.push_back(*column);
        }
    }
    if (!columns.usesX && columns.named.empty()) {
        checkForLostProduct(text, lines.formula());
    }
    return columns;
}

void checkModelSyntax(const QString& text) {
    if (!builtInModel(text)) {
        readModelLines(text);
    }
}

VariableNames::VariableNames(const Table& table, const Roles& roles) {
    for (std::size_t place = 0; place <= roles.others.size(); ++place) {
        const std::optional<std::size_t> column = table.findColumn(roles.variable(place).column);
        if (place > 0) {
            usual_.push_back(roles.variable(place).column.toStdString());
        }
        if (!column) {
            continue;
        }
        const Column& named = table.columns[*column];
        for (const QString& name : {named.name, named.heading, QStringLiteral("@%1").arg(*column + 1)}) {
            if (table.findColumn(name) == column) {
                places_.emplace(name.toStdString(), place);
            }
        }
    }
}

std::optional<std::size_t> VariableNames::find(const std::string& name) const {
    // `@01` is `@1`.
    const bool isPosition = name.starts_with("@0") && name.find_first_not_of('0', 1) != std::string::npos;
    const auto found = places_.find(isPosition ? '@' + name.substr(name.find_first_not_of('0', 1)) : name);
    return found == places_.end() ? std::nullopt : std::optional(found->second);
}

std::shared_ptr<const Model> VariableNames::model(const QString& text,
                                                  const std::vector<KnownConstant>& constants) const {
    QString key = text;
    for (const auto& [name, range] : constants) {
        key += QString::fromStdString('\n' + name + '=' + range.lo.toString() + ':' + range.hi.toString());
    }
    const std::scoped_lock lock(mutex_);
    if (const auto known = models_.find(key); known != models_.end()) {
        return known->second;
    }
    const std::shared_ptr<const Model> model = readModel(text, *this);
    return models_[key] = constants.empty() ? model : model->knowing(constants);
}

std::shared_ptr<const Model> readModel(const QString& text, const VariableNames& variables) {
    if (std::shared_ptr<const Model> model = builtInModel(text)) {
        return model;
    }
    const ModelLines lines = readModelLines(text);
    const Formula& formula = lines.formula();
    std::vector<std::string> names = variables.usual();
    std::vector<std::optional<std::size_t>> variableOf;
    for (const Symbol& symbol : formula.symbols) {
        const std::optional<std::size_t> place = variables.find(symbol.name);
        if (!place && mustBeColumn(symbol)) {
            refuseSymbol(text, symbol,
                         ModelText::tr("there is no column %1").arg(inQuotes(QString::fromStdString(symbol.name))));
        }
        // A variable goes by the name that the formula first gives it.
        if (place && std::ranges::find(variableOf, place) == variableOf.end()) {
            names[*place] = symbol.name;
        }
        variableOf.push_back(place);
    }
    return Model::typed(lines.plainText().toStdString(), formula, variableOf, std::move(names));
}

QString listOfNames(const std::vector<std::string>& names) {
    QStringList texts;
    for (const std::string& name : names) {
        texts << QString::fromStdString(name);
    }
    return texts.join(QStringLiteral(", "));
}

} // namespace hullfit
