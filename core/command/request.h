// What a command is to work on, and how it reaches its caller meanwhile.
#pragma once

#include "core/study/opening.h"

namespace hullfit {

/// What figures of a fit will be drawn, since their corridors and shadows take searches of their own.
enum class Pictures : std::uint8_t { None, OfOnePair, OfEveryPair };

/// Work that may be stopped, and then still gives bounds that hold.
using WatchedSearch = std::function<void(const std::stop_token&, const ProgressCallback&)>;

/// Each note after the name of the file that it is about, if there is one.
inline QStringList notesAbout(const QString& file, QStringList notes) {
    for (QString& note : notes) {
        note.prepend(file.isEmpty() ? QString() : file + QStringLiteral(": "));
    }
    return notes;
}

struct CommandRequest {
    /// One file or name of a table, or several with the option `together`; or a formula; or a project, if any.
    QStringList operands;
    OptionValues options;
    Tables tables;
    /// With any, a tool fits its project too, which a report covers as it does in the window.
    Pictures pictures = Pictures::None;
    bool showsAdvice = false; ///< The caller will show the text, so no note need repeat its advice.
    /// Hears what was assumed, before any error that this may explain.
    std::function<void(const QString&)> hear;
    /// Runs each search, on the same thread, with the caller's means to stop it and to show its progress.
    std::function<void(const WatchedSearch&)> watch;

    void tell(const QString& file, const QStringList& notes) const {
        std::ranges::for_each(notesAbout(file, notes), hear);
    }
    NoteListener listenerFor(const QString& file) const {
        return std::bind_front(&CommandRequest::tell, this, file);
    }
};

} // namespace hullfit
