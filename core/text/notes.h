// Remarks on how a table was read. They are shown in the user's language, and stored in English.
#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace hullfit {

/// While one exists, `tr` gives English on this thread.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    Q_DISABLE_COPY_MOVE(InEnglish)

    static bool isActive();

private:
    bool wasActive_;
};

class Notes {
public:
    /// Each is shown as in `known` if it is there, and otherwise as it is.
    static Notes restored(const QStringList& english, const Notes& known);

    /// `word` is called once for each of the two languages.
    void add(const std::function<QString()>& word);
    Notes operator+(const Notes& more) const;
    Notes without(const Notes& others) const;

    bool isEmpty() const { return notes_.empty(); }
    QStringList shown() const;
    QStringList english() const;

private:
    struct Note {
        QString english;
        QString shown;
    };

    std::vector<Note> notes_;
};

} // namespace hullfit
