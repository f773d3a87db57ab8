#include "ui/tools/input_model.h"

#include "core/study/tool_entries.h"
#include "ui/labels.h"

#include <QApplication>
#include <QPalette>

namespace hullfit {
namespace {

constexpr std::array kInputColumns{&InputText::range, &InputText::mean, &InputText::sigma, &InputText::levels};

} // namespace

InputModel::InputModel(Document& document, QObject* parent)
    : EntryModel(
          document,
          {{QStringLiteral("range"), tr("Range"),
            tr("Where the input surely lies: 10 ± 0.1, 10 +- 2% or 9.9:10.1. With a σ, a bare value will do."),
            tr("10 +- 0.1")},
           {QStringLiteral("mean"),
            tr("Mean"),
            tr("Optional. Where the average of very many readings would lie, which is the systematic error: "
               "10 ± 0.02, 9.98:10.02, or one value."),
            {}},
           {QStringLiteral("sigma"),
            tr("σ"),
            tr("Optional. The standard deviation: a number, or a percentage of the value."),
            {}},
           {QStringLiteral("levels"),
            tr("Nested ranges"),
            tr("Optional. Narrower ranges that hold with some confidence: 0.9=10±0.05; 0.5=10±0.02."),
            {}},
           {QStringLiteral("isFitted"),
            tr("From fit"),
            tr("The input is the fit's parameter of this name. Such inputs vary together, over just the values "
               "that fit the data."),
            {}}},
          parent) {
    connect(&document, &Document::toolsChanged, this, &InputModel::follow);
    connect(&document, &Document::studyChanged, this, [this] {
        if (parameters_ != parametersOfFit() || constants_ != this->document().study().settings.constants) {
            follow();
        }
    });
    follow();
}

QStringList InputModel::parametersOfFit() const {
    const Scene& scene = document().scene();
    QStringList names;
    if (!scene.used.isEmpty()) {
        std::ranges::transform(scene.model->parameters, std::back_inserter(names), &QString::fromStdString);
    }
    return names;
}

void InputModel::follow() {
    const BudgetSettings& budget = tools().budget;
    parameters_ = parametersOfFit();
    constants_ = document().study().settings.constants;
    inputs_.clear();
    for (const InputText& input : budget.inputs) {
        inputs_.insert(input.name, input);
    }
    const QStringList before = names_;
    if (std::exchange(formula_, budget.formula) != budget.formula) {
        names_ = namesOfInputs(budget).value_or(names_);
    }
    showRows(static_cast<int>(names_.size()));
    if (names_ != before && !names_.isEmpty()) {
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    }
    emit followed();
}

EntryModel::Importer InputModel::importer() const {
    return [](const Table& table) -> Import {
        return [inputs = inputsIn(table)](ToolSettings& tools, std::optional<int> /*firstRow*/) {
            for (const InputText& input : inputs) {
                inputCalled(tools.budget, input.name) = input;
            }
        };
    };
}

QVariant InputModel::data(const QModelIndex& index, int role) const {
    if (index.isValid() && index.column() == InFit && role == Qt::CheckStateRole && canBeFitted(index.row())) {
        return isFitted(index.row()) ? Qt::Checked : Qt::Unchecked;
    }
    if (index.isValid() && index.column() != InFit && isFitted(index.row())) {
        if (role == Qt::DisplayRole) {
            return index.column() == InRange ? tr("as fitted") : QString();
        }
        if (role == Qt::ForegroundRole) {
            return QApplication::palette().color(QPalette::PlaceholderText);
        }
    }
    if (index.isValid() && index.column() == InRange && !isFitted(index.row()) &&
        text(index.row(), InRange).isEmpty()) {
        const QString known = rangeOfConstant(document().study(), names_[index.row()]);
        if (!known.isEmpty() && role == Qt::DisplayRole) {
            return known;
        }
        if (!known.isEmpty() && role == Qt::ToolTipRole) {
            return asToolTip(tr("This is the constant of the Errors tab. Type a range to use another."));
        }
    }
    return EntryModel::data(index, role);
}

QVariant InputModel::headerData(int section, Qt::Orientation orientation, int role) const {
    constexpr qsizetype kLongestName = 14;
    if (orientation == Qt::Vertical && role == Qt::DisplayRole) {
        const QString name = names_.value(section);
        return name.size() > kLongestName ? name.left(kLongestName - 1) + u'…' : name;
    }
    return orientation == Qt::Vertical && role == Qt::ToolTipRole
               ? asToolTip(names_.value(section))
               : EntryModel::headerData(section, orientation, role);
}

Qt::ItemFlags InputModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = EntryModel::flags(index);
    if (index.isValid()) {
        flags.setFlag(Qt::ItemIsEditable, index.column() != InFit && !isFitted(index.row()));
        flags.setFlag(Qt::ItemIsUserCheckable, index.column() == InFit && canBeFitted(index.row()));
    }
    return flags;
}

bool InputModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return EntryModel::setData(index, value, role);
    }
    document().change(tr("Change “%1”").arg(heading(InFit).title), [&](Study& study) {
        inputCalled(study.tools.budget, names_[index.row()]).isFitted = value.toInt() == Qt::Checked;
    });
    return true;
}

QString InputModel::text(int row, int column) const {
    return column == InFit ? QString() : inputAt(row).*kInputColumns[static_cast<std::size_t>(column)];
}

void InputModel::setText(ToolSettings& tools, int row, int column, const QString& text) const {
    if (column != InFit) {
        inputCalled(tools.budget, names_[row]).*kInputColumns[static_cast<std::size_t>(column)] = text;
    }
}

void InputModel::fitBlock(const QModelIndex& corner, Block& block) const {
    if (!corner.isValid() || corner.row() + block.size() > rowCount()) {
        throw InputError(tr("The pasted cells have more rows than there are inputs from here on. The rows follow "
                            "the names in the formula."));
    }
    EntryModel::fitBlock(corner, block);
}

int InputModel::rowOfEntry(qsizetype entry) const {
    const std::vector<InputText>& inputs = tools().budget.inputs;
    return entry < std::ssize(inputs) ? static_cast<int>(names_.indexOf(inputs.begin()[entry].name)) : -1;
}

} // namespace hullfit
