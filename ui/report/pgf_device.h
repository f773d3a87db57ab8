// A paint device that writes pgf commands, so that a LaTeX report holds its own figures.
#pragma once

#include <QPaintDevice>
#include <QSize>
#include <QString>

#include <memory>

namespace hullfit {

class PgfEngine;

/// It draws paths and text, at 96 units to the inch. It neither clips nor draws images.
class PgfDevice final : public QPaintDevice {
public:
    explicit PgfDevice(QSize size);
    ~PgfDevice() override;
    Q_DISABLE_COPY_MOVE(PgfDevice)

    QString picture() const;
    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    QSize size_;
    std::unique_ptr<PgfEngine> engine_;
};

} // namespace hullfit
