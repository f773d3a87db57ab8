// Works out a text file's encoding.
#pragma once

#include <QByteArray>
#include <QByteArrayView>

namespace hullfit {

/// From a byte-order mark, or from the zero bytes of UTF-16. Empty for everything that keeps ASCII as it is.
QByteArray wideEncodingOf(QByteArrayView start);

/// The likeliest code page for text that is not valid UTF-8.
QByteArray guessCodePage(QByteArrayView text);

/// A sequence that is cut off at the very end does not count against it.
bool isValidUtf8(QByteArrayView text);

} // namespace hullfit
