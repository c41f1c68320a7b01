#include "tests/fuzz/readers.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    slotwise::testing::feedReader(SLOTWISE_READER, {data, size});
    return 0;
}
