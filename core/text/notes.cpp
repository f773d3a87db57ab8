#include "core/text/notes.h"

#include <algorithm>
#include <utility>

namespace hullfit {
namespace {

bool& speaksEnglish() {
    thread_local bool isActive = false;
    return isActive;
}

} // namespace

InEnglish::InEnglish() : wasActive_(std::exchange(speaksEnglish(), true)) {}

InEnglish::~InEnglish() {
    speaksEnglish() = wasActive_;
}

bool InEnglish::isActive() {
    return speaksEnglish();
}

Notes Notes::restored(const QStringList& english, const Notes& known) {
    Notes all;
    for (const QString& text : english) {
        const auto found = std::ranges::find(known.notes_, text, &Note::english);
        all.notes_.push_back({text, found == known.notes_.end() ? text : found->shown});
    }
    return all;
}

void Notes::add(const std::function<QString()>& word) {
    QString translated = word();
    const InEnglish inEnglish;
    notes_.push_back({word(), std::move(translated)});
}

Notes Notes::operator+(const Notes& more) const {
    Notes all = *this;
    all.notes_.insert(all.notes_.end(), more.notes_.begin(), more.notes_.end());
    return all;
}

Notes Notes::without(const Notes& others) const {
    Notes rest = *this;
    std::erase_if(rest.notes_,
                  [texts = others.english()](const Note& note) { return texts.contains(note.english); });
    return rest;
}

QStringList Notes::shown() const {
    QStringList texts;
    std::ranges::transform(notes_, std::back_inserter(texts), &Note::shown);
    return texts;
}

QStringList Notes::english() const {
    QStringList texts;
    std::ranges::transform(notes_, std::back_inserter(texts), &Note::english);
    return texts;
}

} // namespace hullfit
