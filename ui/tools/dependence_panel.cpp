#include "ui/tools/dependence_panel.h"

#include "core/study/tool_entries.h"
#include "ui/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QTableView>

namespace hullfit {
namespace {

class DependenceMatrix final : public QTableView {
public:
    explicit DependenceMatrix(DependenceModel& model) : model_(&model) {
        setModel(model_);
        setSelectionMode(NoSelection);
        setTabKeyNavigation(false);
        setCornerButtonEnabled(false);
        for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
            header->setSectionResizeMode(QHeaderView::Fixed);
            header->setSectionsClickable(false);
            header->setTextElideMode(Qt::ElideMiddle);
        }
    }

protected:
    void mousePressEvent(QMouseEvent* event) override {
        const QModelIndex pair = indexAt(event->pos());
        QTableView::mousePressEvent(event);
        if (event->button() == Qt::LeftButton) {
            model_->cycle(pair);
        }
    }
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }

    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        if (key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter) {
            model_->cycle(currentIndex());
        } else if (key >= Qt::Key_1 && key <= Qt::Key_4) {
            model_->set(currentIndex(), kDependences[static_cast<std::size_t>(key - Qt::Key_1)]);
        } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
            model_->restore(currentIndex());
        } else {
            QTableView::keyPressEvent(event);
        }
    }

    // A selection would hide the cell's tint, and the style's own focus mark is too faint.
    void paintEvent(QPaintEvent* event) override {
        QTableView::paintEvent(event);
        QPainter painter(viewport());
        if (model_->rowCount() < 2) {
            painter.setPen(palette().color(QPalette::PlaceholderText));
            painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                             DependencePanel::tr("This needs two inputs that are not from the fit."));
        } else if (currentIndex().isValid()) {
            painter.setPen(QPen(palette().highlight(), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter.drawRect(visualRect(currentIndex()).adjusted(1, 1, -1, -1));
        }
    }

private:
    DependenceModel* model_;
};

} // namespace

DependencePanel::DependencePanel(InputModel& inputs, QWidget* parent)
    : QWidget(parent), document_(&inputs.document()), model_(new DependenceModel(inputs, this)),
      matrix_(new DependenceMatrix(*model_)) {
    matrix_->setObjectName(QStringLiteral("dependenceMatrix"));
    matrix_->setAccessibleName(tr("Dependence of each pair of inputs"));
    QLabel* meaning = makePlainLabel();
    meaning->setObjectName(QStringLiteral("pairMeaning"));
    meaning->setAlignment(Qt::AlignTop);
    // The matrix must not move under the mouse.
    meaning->setFixedHeight(3 * fontMetrics().lineSpacing());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeUsualRow());
    layout->addWidget(makeFinder());
    layout->addWidget(matrix_, 1);
    layout->addLayout(makeKey());
    layout->addWidget(meaning);

    const auto explain = [this, meaning] {
        const QString text = model_->describe(matrix_->currentIndex());
        meaning->setText(text.isEmpty()
                             ? tr("Click a cell to change what is known of that pair of errors. Or use the "
                                  "arrow keys with Space, or 1 to 4.")
                             : text);
    };
    connect(matrix_->selectionModel(), &QItemSelectionModel::currentChanged, this, explain);
    connect(&inputs, &InputModel::followed, this, explain);
    connect(model_, &QAbstractItemModel::modelReset, this, &DependencePanel::sizeCells);
    explain();
    sizeCells();
}

QLayout* DependencePanel::makeUsualRow() {
    auto* usual = new QComboBox;
    usual->setObjectName(QStringLiteral("usualDependence"));
    for (const Dependence kind : {Dependence::Unknown, Dependence::Independent}) {
        usual->addItem(ToolWording::dependenceName(kind));
        usual->setItemData(usual->count() - 1, asToolTip(ToolWording::dependenceMeaning(kind)), Qt::ToolTipRole);
    }
    auto* label = new QLabel(tr("&Usual dependence"));
    label->setBuddy(usual);
    auto* reset = new QPushButton(tr("Reset all pairs"));
    reset->setObjectName(QStringLiteral("resetPairs"));
    reset->setToolTip(asToolTip(tr("Gives every pair the usual dependence.")));
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(usual);
    row->addStretch();
    row->addWidget(reset);

    connect(usual, &QComboBox::activated, this, [this](int index) {
        document_->change(tr("Change the usual dependence"), [index](Study& study) {
            setUsualDependence(study.tools.budget, static_cast<Dependence>(index));
        });
    });
    connect(reset, &QPushButton::clicked, this, [this] {
        document_->change(tr("Reset all pairs"), [](Study& study) { study.tools.budget.pairs.clear(); });
    });
    const auto follow = [this, usual, reset] {
        usual->setCurrentIndex(static_cast<int>(document_->study().tools.budget.usual));
        reset->setEnabled(!document_->study().tools.budget.pairs.empty());
    };
    connect(document_, &Document::toolsChanged, this, follow);
    follow();
    return row;
}

// Nobody can scroll to one cell of a million.
QWidget* DependencePanel::makeFinder() {
    auto* finder = new QLineEdit(this);
    finder->setObjectName(QStringLiteral("findPair"));
    finder->setAccessibleName(tr("Go to a pair"));
    finder->setPlaceholderText(tr("Go to a pair: type its two names, and press Enter"));
    connect(finder, &QLineEdit::textEdited, this, [this](const QString& text) {
        static const QRegularExpression kBetweenNames(QStringLiteral(R"([\s,;:]+)"));
        const QStringList words = text.split(kBetweenNames, Qt::SkipEmptyParts);
        const auto placeOf = [&names = model_->names()](const QString& word) {
            const auto begun =
                std::ranges::find_if(names, [&](const QString& name) { return name.startsWith(word); });
            return static_cast<int>(names.contains(word) ? names.indexOf(word) : begun - names.begin());
        };
        if (const QModelIndex pair = model_->index(placeOf(words.value(0)), placeOf(words.value(1)));
            pair.isValid()) {
            matrix_->setCurrentIndex(pair);
            matrix_->scrollTo(pair, QAbstractItemView::PositionAtCenter);
        }
    });
    connect(finder, &QLineEdit::returnPressed, matrix_, qOverload<>(&QWidget::setFocus));
    const auto showIfNeeded = [this, finder] {
        constexpr int kMostInView = 8;
        finder->setVisible(model_->rowCount() > kMostInView);
    };
    connect(model_, &QAbstractItemModel::modelReset, finder, showIfNeeded);
    showIfNeeded();
    return finder;
}

QLayout* DependencePanel::makeKey() {
    auto* key = new QHBoxLayout;
    for (const Dependence kind : kDependences) {
        QLabel* entry = makePlainLabel(DependenceModel::symbolOf(kind) + u' ' + ToolWording::dependenceName(kind));
        entry->setWordWrap(false);
        entry->setToolTip(asToolTip(ToolWording::dependenceMeaning(kind)));
        key->addWidget(entry);
    }
    return key;
}

void DependencePanel::sizeCells() {
    const int side = fontMetrics().height() + 14;
    int widest = 0;
    for (const QString& name : model_->names()) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(name) + 14);
    }
    matrix_->verticalHeader()->setDefaultSectionSize(side);
    matrix_->verticalHeader()->setFixedWidth(std::clamp(widest, side, 4 * side));
    matrix_->horizontalHeader()->setDefaultSectionSize(std::clamp(widest, side + 8, 3 * side));
}

} // namespace hullfit
