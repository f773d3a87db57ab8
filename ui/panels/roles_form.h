// Chooses the columns and bounds of one axis.
#pragma once

#include "core/table/roles/roles.h"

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

    void setRoles(const Table& table, const AxisRoles& roles, const QString& sigma);
    AxisRoles roles() const;
    /// Of the noise.
    QString sigma() const;
    /// These act as the user would, and signal the edit.
    void assign(QString AxisRoles::* role, const QString& column);
    void assignSigma(const QString& column);
    void release(const Table& table, std::size_t column);
    void focusFirstGap();

signals:
    void edited();

private:
    enum class Form : std::uint8_t { Symmetric, Asymmetric, Ends, RowNumbers };
    struct Field {
        QString AxisRoles::* role;
        QComboBox* box;
    };

    QComboBox* addBox(const QString& name, const QString& label, const QString& hint);
    bool isNeeded(const Field& field) const;
    void showNeededFields();

    QFormLayout* layout_;
    QComboBox* form_;
    QComboBox* sigma_ = nullptr;
    std::vector<Field> fields_;
};

} // namespace hullfit
