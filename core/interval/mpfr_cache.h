#pragma once

#include <mpfr.h>

#include <memory>

namespace hullfit {

/// MPFR keeps constants such as π for each thread, and leaks them unless it is told that the thread ends.
inline void freeMpfrCacheWithThread() {
    thread_local const std::shared_ptr<void> kAtExit(nullptr,
                                                     [](void*) { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); });
}

} // namespace hullfit
