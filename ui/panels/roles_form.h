// Chooses the columns and bounds of one axis.
#pragma once

#include "core/io/roles.h"

#include <QGroupBox>

#include <array>

class QComboBox;
class QFormLayout;

namespace hullfit {

class RolesForm : public QGroupBox {
    Q_OBJECT

public:
    /// `letter` is x or y.
    explicit RolesForm(const QString& letter, QWidget* parent = nullptr);

    void setRoles(const Table& table, const AxisRoles& roles);
    AxisRoles roles() const;
    void focusFirstGap();

signals:
    void edited();

private:
    enum class Form : std::uint8_t { Symmetric, Asymmetric, Ends };
    struct Field {
        QString AxisRoles::* role;
        QComboBox* box;
    };

    bool isNeeded(const Field& field) const;
    void showNeededFields();

    QFormLayout* layout_;
    QComboBox* form_;
    std::vector<Field> fields_;
};

} // namespace hullfit
