#pragma once

namespace kindred::cli {

/// Asks for huge pages under the first part of each thread's heap. A run on one class is so short
/// that faulting memory in page by page would take as long as the work. Call it once, early.
void prepare_heap(unsigned threads);

}  // namespace kindred::cli
