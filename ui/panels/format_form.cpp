#include "ui/panels/format_form.h"

#include "core/study/options.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace hullfit {
namespace {

const Option& readingOption(std::size_t field) {
    return optionsIn({OptionGroup::Reading})[field];
}

} // namespace

FormatForm::FormatForm(const ReadOptions& options, QWidget* parent) : QGroupBox(tr("Format"), parent) {
    const std::array titles{tr("Encoding"),      tr("Separator"), tr("Decimal mark"),
                            tr("Lines to skip"), tr("Sheet"),     tr("Dates")};
    auto* layout = new QGridLayout(this);
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        boxes_[i] = new QComboBox;
        boxes_[i]->setObjectName(QLatin1String(readingOption(i).name));
        boxes_[i]->setAccessibleName(titles[i]);
        boxes_[i]->setEditable(i == Encoding || i == Skip);
        if (boxes_[i]->isEditable()) {
            boxes_[i]->setCompleter(nullptr);
        }
        boxes_[i]->setInsertPolicy(QComboBox::NoInsert);
        boxes_[i]->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        boxes_[i]->addItem(tr("Automatic"), QString());
        labels_[i] = new QLabel(titles[i]);
        layout->addWidget(labels_[i], 0, static_cast<int>(i));
        layout->addWidget(boxes_[i], 1, static_cast<int>(i));
    }
    for (const char* name : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1251", "windows-1250",
                             "ISO-8859-15", "KOI8-R", "IBM437", "macintosh", "Shift_JIS", "GB18030"}) {
        offer(Encoding, QLatin1String(name), QLatin1String(name));
    }
    for (const auto& [text, separator] :
         {std::pair(tr("Comma"), ','), std::pair(tr("Semicolon"), ';'), std::pair(tr("Tab"), '\t'),
          std::pair(tr("Spaces"), ' '), std::pair(tr("Bar |"), '|'), std::pair(tr("Ampersand"), '&')}) {
        offer(Separator, text, nameOfSeparator(separator));
    }
    offer(DecimalMark, tr("Point"), QStringLiteral("point"));
    offer(DecimalMark, tr("Comma"), QStringLiteral("comma"));
    for (int lines = 1; lines <= 3; ++lines) {
        offer(Skip, QString::number(lines), QString::number(lines));
    }
    offer(Dates, tr("Day first"), QStringLiteral("dmy"));
    offer(Dates, tr("Month first"), QStringLiteral("mdy"));
    offer(Dates, tr("Year first"), QStringLiteral("ymd"));
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        choose(static_cast<Field>(i), readingOption(i).access.write({options}).front());
        connect(boxes_[i], &QComboBox::currentTextChanged, this, &FormatForm::edited);
    }
    setShown(Sheet, !options.sheet.isEmpty());
}

void FormatForm::offer(Field field, const QString& text, const QString& value) {
    if (boxes_[field]->findData(value) < 0) {
        boxes_[field]->addItem(text, value);
    }
}

void FormatForm::choose(Field field, const QString& value) {
    offer(field, value, value);
    boxes_[field]->setCurrentIndex(boxes_[field]->findData(value));
}

void FormatForm::setShown(Field field, bool isShown) {
    boxes_[field]->setVisible(isShown);
    labels_[field]->setVisible(isShown);
}

ReadOptions FormatForm::options() const {
    Setup setup;
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        const int index = boxes_[i]->findText(boxes_[i]->currentText());
        readingOption(i).access.read(
            index >= 0 ? boxes_[i]->itemData(index).toString() : boxes_[i]->currentText().trimmed(), setup);
    }
    return setup.reading;
}

void FormatForm::showDetected(const Table& table) {
    const QSignalBlocker quiet(this);
    const TableFormat& format = table.format;
    const auto label = [&](Field field, const QString& detected) {
        if (!readingOption(field).isSetIn({table.options}) &&
            boxes_[field]->currentText() == boxes_[field]->itemText(0)) {
            boxes_[field]->setItemText(0, tr("Auto: %1").arg(detected));
        }
    };
    label(Encoding, format.encoding);
    label(Separator, boxes_[Separator]->itemText(boxes_[Separator]->findData(nameOfSeparator(format.separator))));
    label(DecimalMark, format.decimal == ',' ? tr("Comma") : tr("Point"));
    label(Skip, QString::number(format.firstLine - 1));
    label(Sheet, format.sheet);
    for (const QString& sheet : format.sheets) {
        offer(Sheet, sheet, sheet);
    }
    setShown(Sheet, !format.sheets.isEmpty());
    setShown(Encoding, format.sheets.isEmpty());
    setShown(Separator, format.sheets.isEmpty());
    setShown(Dates, std::ranges::any_of(table.columns,
                                        [](const Column& column) { return column.time == TimeKind::Date; }) ||
                        !table.options.dateOrder.isEmpty());
}

} // namespace hullfit
