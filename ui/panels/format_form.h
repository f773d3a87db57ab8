// Shows what was detected about a file's format, and lets each choice be overridden.
#pragma once

#include "core/table/cells/table.h"

#include <QGroupBox>

#include <array>

class QComboBox;
class QLabel;

namespace hullfit {

class FormatForm : public QGroupBox {
    Q_OBJECT

public:
    explicit FormatForm(const ReadOptions& options, QWidget* parent = nullptr);

    ReadOptions options() const;
    /// Names what "automatic" came to.
    void showDetected(const Table& table);

signals:
    void edited();

private:
    /// In the order of the options for reading.
    enum Field : std::uint8_t { Encoding, Separator, DecimalMark, Skip, Sheet, Dates };
    static constexpr std::size_t kFields = Dates + 1;

    void offer(Field field, const QString& text, const QString& value);
    void choose(Field field, const QString& value);
    void setShown(Field field, bool isShown);

    std::array<QComboBox*, kFields> boxes_{};
    std::array<QLabel*, kFields> labels_{};
};

} // namespace hullfit
