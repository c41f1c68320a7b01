#include "engine/dbm/kernels.h"

#include <algorithm>
#include <functional>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace slotwise {
namespace {

/// The algorithms, over three primitives. They are forced inline so that each caller compiles them for its own
/// instruction set.
template <typename Primitives>
struct Algorithms {
    [[gnu::always_inline]] static void close(Bound* matrix, std::size_t size, std::size_t stride)
    {
        for (std::size_t via = 0; via < size; ++via)
            for (std::size_t row = 0; row < size; ++row)
                if (const Bound first = matrix[row * stride + via]; first != unbounded && row != via)
                    Primitives::relax(matrix + row * stride, first, matrix + via * stride, stride);
    }

    [[gnu::always_inline]] static void tighten(Bound* matrix, std::size_t size, std::size_t stride,
                                               std::size_t left, std::size_t right, Bound bound)
    {
        for (std::size_t row = 0; row < size; ++row)
            if (const Bound first = sum(matrix[row * stride + left], bound); first < matrix[row * stride + right])
                Primitives::relax(matrix + row * stride, first, matrix + right * stride, stride);
    }

    template <bool Above>
    [[gnu::always_inline]] static std::size_t last(const Signature* signatures, std::size_t count,
                                                   const Signature& signature)
    {
        while (count > 0 && !(Above ? Primitives::covers(signatures[count - 1], signature)
                                    : Primitives::covers(signature, signatures[count - 1])))
            --count;
        return count;
    }
};

struct Plain {
    /// row = min(row, first + rest)
    static void relax(Bound* row, Bound first, const Bound* rest, std::size_t count)
    {
        for (std::size_t i = 0; i < count; ++i)
            row[i] = std::min(row[i], sum(first, rest[i]));
    }

    static bool covers(const Signature& outer, const Signature& inner)
    {
        return std::ranges::equal(outer.lanes, inner.lanes, std::greater_equal());
    }
    static bool includes(const Bound* outer, const Bound* inner, std::size_t count)
    {
        return std::equal(outer, outer + count, inner, std::greater_equal());
    }

    static void close(Bound* matrix, std::size_t size, std::size_t stride)
    {
        Algorithms<Plain>::close(matrix, size, stride);
    }

    static void tighten(Bound* matrix, std::size_t size, std::size_t stride, std::size_t left, std::size_t right,
                        Bound bound)
    {
        Algorithms<Plain>::tighten(matrix, size, stride, left, right, bound);
    }

    template <bool Above>
    static std::size_t last(const Signature* signatures, std::size_t count, const Signature& signature)
    {
        return Algorithms<Plain>::last<Above>(signatures, count, signature);
    }
};

#ifdef __x86_64__
struct Avx2 {
    [[gnu::target("avx2")]] static __m256i load(const void* from)
    {
        return _mm256_loadu_si256(static_cast<const __m256i*>(from));
    }

    [[gnu::target("avx2")]] static void relax(Bound* row, Bound first, const Bound* rest, std::size_t count)
    {
        const __m256i a = _mm256_set1_epi64x(first);
        for (std::size_t i = 0; i < count; i += boundsPerVector) {
            const __m256i b = load(rest + i);
            const __m256i old = load(row + i);
            const __m256i total = a + b - ((a | b) & 1);
            const __m256i better = _mm256_andnot_si256(_mm256_cmpeq_epi64(b, _mm256_set1_epi64x(unbounded)),
                                                       _mm256_cmpgt_epi64(old, total));
            _mm256_storeu_si256(reinterpret_cast<__m256i*>(row + i), _mm256_blendv_epi8(old, total, better));
        }
    }

    [[gnu::target("avx2")]] static bool covers(const Signature& outer, const Signature& inner)
    {
        return _mm256_movemask_epi8(_mm256_cmpgt_epi8(load(&inner), load(&outer))) == 0;
    }

    [[gnu::target("avx2")]] static bool includes(const Bound* outer, const Bound* inner, std::size_t count)
    {
        for (std::size_t i = 0; i < count; i += boundsPerVector)
            if (_mm256_movemask_epi8(_mm256_cmpgt_epi64(load(inner + i), load(outer + i))) != 0)
                return false;
        return true;
    }

    [[gnu::target("avx2")]] static void close(Bound* matrix, std::size_t size, std::size_t stride)
    {
        Algorithms<Avx2>::close(matrix, size, stride);
    }

    [[gnu::target("avx2")]] static void tighten(Bound* matrix, std::size_t size, std::size_t stride,
                                                std::size_t left, std::size_t right, Bound bound)
    {
        Algorithms<Avx2>::tighten(matrix, size, stride, left, right, bound);
    }

    template <bool Above>
    [[gnu::target("avx2")]] static std::size_t last(const Signature* signatures, std::size_t count,
                                                    const Signature& signature)
    {
        return Algorithms<Avx2>::last<Above>(signatures, count, signature);
    }
};
#endif

template <typename Set>
constexpr Kernels kernelsOf{.includes = Set::includes,
                            .close = Set::close,
                            .tighten = Set::tighten,
                            .lastAbove = Set::template last<true>,
                            .lastBelow = Set::template last<false>};

Kernels chooseKernels() noexcept
{
#ifdef __x86_64__
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2"))
        return kernelsOf<Avx2>;
#endif
    return kernelsOf<Plain>;
}

} // namespace

const Kernels plainKernels = kernelsOf<Plain>;
const Kernels fastestKernels = chooseKernels();

} // namespace slotwise
