// The project file: a whole document as versioned JSON that needs no other file. docs/projects.md describes it.
#pragma once

#include "core/study/study.h"

#include <QByteArray>

namespace hullfit {

/// The part of a plot that is in view.
struct Frame {
    Interval x;
    Interval y;

    bool operator==(const Frame&) const = default;
};

/// A plot without a frame fits itself to what it shows.
struct Frames {
    std::optional<Frame> data;
    std::optional<Frame> parameters;

    bool operator==(const Frames&) const = default;
};

struct Project {
    Study study;
    Frames frames;
};

/// Raise it only with a migration from the version before, and a sample in the tests.
inline constexpr int kProjectFormat = 5;

bool isProjectPath(const QString& path);

QByteArray projectToJson(const Project& project);
/// Both throw `InputError` for a file that is damaged or of a later format.
Project projectFromJson(const QByteArray& json, const QString& name);
Project readProjectFile(const QString& path);
/// The name of the file that its table was read from. Empty if the project cannot be read.
QString sourceOfProject(const QString& path);

} // namespace hullfit
