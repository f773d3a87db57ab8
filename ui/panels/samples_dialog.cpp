#include "ui/panels/samples_dialog.h"

#include "core/output/number_style.h"
#include "ui/labels.h"
#include "ui/panels/file_dialogs.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/sample_model.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace hullfit {
namespace {

// Its keys for the clipboard go on to the dialog, which takes whole blocks.
class SampleView final : public QTableView {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool isForDialog = event->matches(QKeySequence::Paste) || event->matches(QKeySequence::Copy) ||
                                 event->matches(QKeySequence::Delete);
        isForDialog ? event->ignore() : QTableView::keyPressEvent(event);
    }
    // A column of readings is typed with Enter between them.
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override {
        QTableView::closeEditor(editor, hint);
        if (hint == QAbstractItemDelegate::SubmitModelCache) {
            setCurrentIndex(moveCursor(MoveDown, {}));
        }
    }
};

} // namespace

SamplesDialog::SamplesDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(&document), model_(new SampleModel(this)), view_(new SampleView),
      readings_(new QComboBox), dataSets_(new QComboBox), status_(makePlainLabel()) {
    setWindowTitle(tr("Unknown samples"));
    view_->setObjectName(QStringLiteral("samples"));
    view_->setAccessibleName(windowTitle());
    view_->setModel(model_);
    view_->setWordWrap(false);
    view_->horizontalHeader()->setStretchLastSection(true);
    view_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view_->horizontalHeader()->setResizeContentsPrecision(50);
    view_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(u'0') * 10);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().lineSpacing() + 7);
    readings_->setObjectName(QStringLiteral("sampleReadings"));
    dataSets_->setObjectName(QStringLiteral("sampleDataSet"));
    status_->setObjectName(QStringLiteral("sampleStatus"));
    layOut();
    connect(model_, &SampleModel::sheetChanged, this, &SamplesDialog::record);
    connect(document_, &Document::toolsChanged, this,
            [this] { document_->study().tools.unknowns != shown_ ? followSamples() : void(); });
    connect(readings_, &QComboBox::activated, this, &SamplesDialog::record);
    connect(dataSets_, &QComboBox::activated, this,
            [this] { samples_ ? showSamples(samples_, caption(*samples_)) : void(); });
    connect(document_, &Document::studyChanged, this, &SamplesDialog::followFit);
    connect(document_, &Document::sceneChanged, this, &SamplesDialog::followFit);
    for (const BackgroundJob* job : {&reader_, &finder_}) {
        connect(job, &BackgroundJob::failed, this, [this](QString cause) {
            showAsError(*status_, cause.replace(QStringLiteral("--apply-y"), tr("“Readings in”")));
        });
    }
    followSamples();
}

void SamplesDialog::record() {
    if (!isFollowing_) {
        shown_ = model_->sheet().rows() == 0
                     ? UnknownsSettings()
                     : UnknownsSettings{std::make_shared<const SampleSheet>(model_->sheet()),
                                        readings_->currentIndex() - 1};
        document_->change(tr("Change the unknown samples"),
                          [this](Study& study) { study.tools.unknowns = shown_; });
    }
    find();
}

void SamplesDialog::followSamples() {
    const QScopedValueRollback following(isFollowing_, true);
    shown_ = document_->study().tools.unknowns;
    shown_.sheet ? take(*shown_.sheet, shown_.column) : startBlank();
}

QPushButton* SamplesDialog::addButton(const char* name, const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, run);
    return button;
}

void SamplesDialog::layOut() {
    auto* head = new QHBoxLayout;
    head->addWidget(addButton("loadSamples", tr("&Load…"), [this] {
        askForFileToOpen(this, {tr("All files (*)")}, [this](const QString& path) { load(path); });
    }));
    head->addWidget(addButton("pasteSamples", tr("&Paste"), [this] { paste(); }));
    head->addWidget(addButton("clearSamples", tr("Cl&ear"), [this] { startBlank(); }));
    head->addStretch();
    for (const auto& [text, box] :
         {std::pair(tr("&Readings in"), readings_), std::pair(tr("Curve &of"), dataSets_)}) {
        auto* pair = new QWidget;
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(10);
        auto* layout = new QHBoxLayout(pair);
        layout->setContentsMargins({});
        layout->addWidget(label);
        layout->addWidget(box);
        head->addWidget(pair);
    }
    outputs_ = {addButton("copySamples", tr("&Copy"), [this] { copy(); }),
                addButton("exportSamples", tr("E&xport as CSV…"), [this] { emit exportWanted(scene_, samples_); })};
    auto* foot = new QHBoxLayout;
    foot->addWidget(new JobIndicator(reader_, tr("Reading…")));
    foot->addWidget(new JobIndicator(finder_, tr("Solving…")));
    foot->addStretch();
    for (QPushButton* button : outputs_ + QList{addButton("closeSamples", tr("Close"), [this] { reject(); })}) {
        foot->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addWidget(view_, 1);
    layout->addWidget(status_);
    layout->addLayout(foot);
    resize(fontMetrics().horizontalAdvance(u'0') * 100, fontMetrics().lineSpacing() * 28);
}

void SamplesDialog::startBlank() {
    reader_.abandon();
    take(SampleSheet::blankFor(document_->study()), document_->study().asRead().isComputed(0) ? -1 : 1);
}

void SamplesDialog::take(SampleSheet sheet, int columnOfReadings) {
    QStringList headings{tr("automatic")};
    for (std::size_t column = 0; column < sheet.columns(); ++column) {
        headings << sheet.heading(column);
    }
    setItems(*readings_, headings);
    readings_->setCurrentIndex(columnOfReadings + 1);
    model_->setSheet(std::move(sheet));
    view_->setCurrentIndex(model_->index(0, model_->sheet().rows() == 0 ? 1 : 0));
    view_->setFocus();
}

void SamplesDialog::load(const QString& path) {
    reader_.start([this, path](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        return [this, sheet = SampleSheet::ofFile(path, {}, stop)] { take(sheet, -1); };
    });
}

// Cells with headings are a table of their own. Others go in where the cursor is.
void SamplesDialog::paste() {
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        showAsError(*status_, tr("First copy the cells in your spreadsheet, with their headings."));
        return;
    }
    const bool isBlank = model_->sheet().rows() == 0;
    const bool isWider = std::cmp_greater(text.section(u'\n', 0, 0).count(u'\t') + 1, model_->sheet().columns());
    reader_.start([this, text, isBlank, isWider](const std::stop_token& stop,
                                                 const BackgroundJob::Post&) -> BackgroundJob::Task {
        BackgroundJob::Task insert = [this, text] {
            try {
                model_->paste(text, view_->currentIndex());
            } catch (const InputError& error) {
                showAsError(*status_, error.message());
            }
        };
        try {
            SampleSheet sheet = SampleSheet::ofBytes(text.toUtf8(), tr("Samples"), {}, stop);
            const bool hasNumbers = std::ranges::any_of(sheet.table().columns, &Column::countValues);
            const bool isOwnTable = hasNumbers && (sheet.table().hasHeader || (isBlank && isWider));
            return isOwnTable ? [this, read = std::move(sheet)] { take(read, -1); } : insert;
        } catch (const InputError&) {
            // Names alone are no table.
            return insert;
        }
    });
}

void SamplesDialog::copy() {
    if (samples_) {
        QApplication::clipboard()->setText(model_->forSpreadsheet(QLocale::system().decimalPoint()) +
                                           spreadsheetText(caption(*samples_)) + u'\n');
    }
}

QString SamplesDialog::caption(const UnknownSamples& samples) const {
    QStringList sentences{Wording::titleOfRanges(samples.conditions) + u'.'};
    sentences << AnswerTable::caveatsOf(*scene_.result());
    if (dataSets_->count() > 1) {
        sentences << tr("They are read from the curve of %1.").arg(dataSets_->currentText());
    }
    return sentences.join(u' ');
}

void SamplesDialog::followFit() {
    const Scene& scene = document_->scene();
    const bool hasFit = scene.analysis && !document_->isResultProvisional() && !document_->isInGesture();
    const bool isSameFit = hasFit == (scene_.analysis != nullptr) && scene.study.source == scene_.study.source &&
                           scene.study.edits == scene_.study.edits &&
                           scene.study.settings == scene_.study.settings &&
                           scene.study.titles == scene_.study.titles;
    if (!isVisible() || isSameFit) {
        return;
    }
    const bool hasOtherColumns = scene.study.source != scene_.study.source;
    scene_ = scene;
    scene_.analysis = hasFit ? scene.analysis : nullptr;
    QStringList names;
    if (const std::optional<DataSetLayout>& layout = scene_.model->dataSets) {
        std::ranges::transform(layout->names, std::back_inserter(names), &QString::fromStdString);
    }
    setItems(*dataSets_, names);
    hasOtherColumns && model_->sheet().rows() == 0 && !reader_.isBusy() ? followSamples() : find();
}

void SamplesDialog::find() {
    finder_.abandon();
    const bool isComputed = scene_.study.asRead().isComputed(0);
    readings_->parentWidget()->setVisible(!isComputed && model_->sheet().rows() > 0);
    dataSets_->parentWidget()->setVisible(dataSets_->count() > 1);
    if (model_->sheet().rows() == 0) {
        showSamples(nullptr, tr("Type the readings of your samples, paste them, or load a file. Each gets the x "
                                "that the fit gives it."));
        return;
    }
    showSamples(nullptr, scene_.analysis ? QString() : tr("The samples get their x once there is a finished fit."));
    if (!scene_.analysis) {
        return;
    }
    const int column = isComputed ? 0 : readings_->currentIndex();
    finder_.start([this, scene = scene_, sheet = model_->sheet(),
                   y = AxisRoles{column > 0 ? QStringLiteral("@%1").arg(column) : QString()}](
                      const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        return [this, samples = std::make_shared<const UnknownSamples>(UnknownSamples::of(scene, sheet, y, stop))] {
            showSamples(samples, (QStringList(caption(*samples)) + samples->readings.notes.shown()).join(u' '));
        };
    });
}

void SamplesDialog::showSamples(std::shared_ptr<const UnknownSamples> samples, const QString& status) {
    samples_ = std::move(samples);
    model_->showSamples(samples_, scene_, static_cast<std::size_t>(std::max(dataSets_->currentIndex(), 0)));
    status_->setPalette({});
    status_->setText(status);
    for (QPushButton* button : outputs_) {
        button->setEnabled(samples_ != nullptr);
    }
    for (int column = 0; samples_ && column + 1 < model_->columnCount({}); ++column) {
        view_->resizeColumnToContents(column);
    }
}

void SamplesDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    followFit();
}

void SamplesDialog::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Delete)) {
        model_->clear(view_->selectionModel()->selectedIndexes());
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace hullfit
