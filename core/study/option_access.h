// The usual kinds of option, for the table. Each is made from the member that holds its value.
#pragma once

#include "core/study/options.h"

namespace hullfit::access {

/// The part of a setup that is of this type.
template <typename Part, typename AnySetup>
auto& partOf(AnySetup& setup) {
    return std::get<std::conditional_t<std::is_const_v<AnySetup>, const Part, Part>&>(
        std::tie(setup.reading, setup.roles, setup.study.settings, setup.study.settings.options, setup.study.titles,
                 setup.study.view, setup.study.style, setup.study.tools.budget, setup.study.tools.acceptance,
                 setup.study.tools.total));
}

/// `adds` puts a value's text into the member, and `writes` takes them out again.
template <typename Value, typename Part, typename Add, typename Texts>
OptionAccess ofMember(Value Part::* member, const Add& adds, const Texts& writes) {
    return {
        [member, add = adds](const QString& text, Setup& setup) { add(text, partOf<Part>(setup).*member); },
        [member, texts = writes](const Setup& setup) -> QStringList { return texts(partOf<Part>(setup).*member); },
        [=](Setup& setup) { partOf<Part>(setup).*member = Part().*member; }};
}

/// One value, or none if the member is an empty `std::optional`.
template <typename Value, typename Part, typename Parse, typename Print>
OptionAccess single(Value Part::* member, const Parse& parses, const Print& prints) {
    return ofMember(
        member, [parse = parses](const QString& text, Value& value) { value = parse(text); },
        [print = prints](const Value& value) {
            if constexpr (requires { value.has_value(); }) {
                return value ? QStringList(print(*value)) : QStringList();
            } else {
                return QStringList(print(value));
            }
        });
}

template <typename Part>
OptionAccess text(QString Part::* member) {
    return single(member, std::identity(), std::identity());
}

/// One of the `namesOf` an enumeration.
template <typename Enum, typename Value, typename Part>
OptionAccess choice(Value Part::* member) {
    QStringList words;
    std::ranges::transform(namesOf(Enum()), std::back_inserter(words),
                           [](const char* word) { return QLatin1String(word); });
    OptionAccess access = single(
        member, [words](const QString& word) { return static_cast<Enum>(positionAmong(word, words)); },
        [](Enum value) { return QString::fromLatin1(nameOf(value)); });
    access.words = words;
    return access;
}

/// A repeatable option, each of whose values is one element.
template <typename List, typename Part, typename Add, typename Print>
OptionAccess list(List Part::* member, const Add& add, const Print& prints) {
    return ofMember(member, add, [print = prints](const List& values) {
        QStringList texts;
        std::ranges::transform(values, std::back_inserter(texts), print);
        return texts;
    });
}

/// The `add` of a list that simply grows.
template <typename Parse>
auto appending(Parse parse) {
    return [=](const QString& text, auto& values) { values.push_back(parse(text)); };
}

} // namespace hullfit::access
