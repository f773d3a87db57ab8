#include "app/exact_memory.h"

#include "app/console.h"

#include <gmp.h>

#include <cstdio>
#include <cstdlib>
#include <mutex>

namespace hullfit {
namespace {

// Worded beforehand, while there is memory to do it with.
std::string& lastWords() {
    static std::string words;
    return words;
}

void* orExit(void* block) {
    if (block == nullptr) {
        // A second thread waits here for the end, so that the message comes once.
        static std::mutex speaking;
        const std::scoped_lock lock(speaking);
        std::ignore = std::fputs(lastWords().c_str(), stderr);
        std::_Exit(static_cast<int>(ExitStatus::BadInput));
    }
    return block;
}

} // namespace

void exitWhenExactArithmeticLacksMemory(const QString& message) {
    lastWords() = "hullfit: " + message.toStdString() + '\n';
    mp_set_memory_functions(
        [](std::size_t size) { return orExit(std::malloc(size)); },
        [](void* block, std::size_t, std::size_t size) { return orExit(std::realloc(block, size)); }, nullptr);
}

} // namespace hullfit
