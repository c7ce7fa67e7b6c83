#pragma once

#include <cstddef>
#include <functional>

namespace codequiv::detail {

/// Runs task(0), ..., task(count - 1) on up to `threads` threads, the caller's among them. After a
/// task throws no other starts, and the exception is thrown again once all have ended.
void parallel_for(unsigned threads, std::size_t count,
                  const std::function<void(std::size_t)>& task);

}  // namespace codequiv::detail
