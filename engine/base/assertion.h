#pragma once

namespace slotwise {

/// Throws InternalFault.
[[noreturn]] void failAssertion(const char* condition, const char* file, int line);

} // namespace slotwise

/// States what the code relies on. It is on in every build, because a broken assumption must end as an internal
/// fault and never as a verdict. It throws, so it may stand in no destructor. For a check that would cost a search
/// more than a branch, use the standard `assert`, which is on under the sanitizers.
#define ASSERT(...) ((__VA_ARGS__) ? void() : ::slotwise::failAssertion(#__VA_ARGS__, __FILE_NAME__, __LINE__))
