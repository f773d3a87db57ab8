// Shows what was detected about a file's format, and lets each choice be overridden.
#pragma once

#include "core/io/table.h"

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
    /// In the order of `kReadOptions`.
    enum Field : std::uint8_t { Encoding, Separator, DecimalMark, Skip, Sheet, Dates };

    void offer(Field field, const QString& text, const QString& value);
    void choose(Field field, const QString& value);
    void setShown(Field field, bool isShown);

    std::array<QComboBox*, kReadOptions.size()> boxes_{};
    std::array<QLabel*, kReadOptions.size()> labels_{};
};

} // namespace hullfit
