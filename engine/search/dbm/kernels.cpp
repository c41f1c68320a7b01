// The inner loops of the work on zones, twice: plainly, and with AVX2. The processor decides which run. Both must
// give the same results bit for bit, so that no search takes another course on another machine.

#include "engine/search/dbm/kernels.h"

#include <algorithm>
#include <functional>

#ifdef __x86_64__
#include <immintrin.h>

#include <bit>
#include <cstring>
#include <limits>
#endif

namespace slotwise {
namespace {

/// The algorithms, over three primitives. They are forced inline so that each caller compiles them for its own
/// instruction set.
template <typename Primitives>
struct Algorithms {
    [[gnu::always_inline]] static void close(Bound* matrix, std::size_t size, std::size_t stride,
                                             std::span<const std::uint32_t> rows)
    {
        for (std::size_t via = 0; via < size; ++via)
            for (const std::size_t row : rows)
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

/// In the compiler's own vectors, so that it too is compiled for the caller's instruction set.
template <typename Narrow>
struct Narrowing {
    using Wide [[gnu::vector_size(boundsPerVector * sizeof(Bound))]] = Bound;
    using Few [[gnu::vector_size(boundsPerVector * sizeof(Narrow))]] = Narrow;
    using Many [[gnu::vector_size(narrowAlignment)]] = Narrow;
    static constexpr Bound most = std::min<Bound>(std::numeric_limits<Narrow>::max(), unbounded);

    [[gnu::always_inline]] static bool narrow(const Bound* matrix, std::size_t size, std::size_t stride,
                                              std::byte* into)
    {
        Wide misfits{};
        for (std::size_t row = 0; row < size; ++row) {
            for (std::size_t column = 0; column < stride; column += boundsPerVector) {
                Wide bounds;
                std::memcpy(&bounds, matrix + row * stride + column, sizeof(bounds));
                const Wide isOpen = bounds == unbounded;
                misfits |= ~isOpen & ((bounds >= most) | (bounds < -most));
                const Few few = __builtin_convertvector((bounds & ~isOpen) | (isOpen & most), Few);
                std::memcpy(into + (row * size + column) * sizeof(Narrow), &few, sizeof(few));
            }
        }
        std::memset(into + size * size * sizeof(Narrow), 0, narrowAlignment);
        return (misfits[0] | misfits[1] | misfits[2] | misfits[3]) == 0;
    }

    [[gnu::always_inline]] static void widen(const std::byte* narrow, std::size_t size, std::size_t stride,
                                             Bound* into)
    {
        for (std::size_t row = 0; row < size; ++row) {
            Wide columns{0, 1, 2, 3};
            for (std::size_t column = 0; column < stride;
                 column += boundsPerVector, columns += Bound{boundsPerVector}) {
                Few few;
                std::memcpy(&few, narrow + (row * size + column) * sizeof(Narrow), sizeof(few));
                const Wide given = __builtin_convertvector(few, Wide);
                const Wide isOpen = (given == most) | (columns >= static_cast<Bound>(size));
                const Wide bounds = (given & ~isOpen) | (isOpen & unbounded);
                std::memcpy(into + row * stride + column, &bounds, sizeof(bounds));
            }
        }
    }

    [[gnu::always_inline]] static Inclusions compare(const std::byte* first, const std::byte* second,
                                                     std::size_t bytes)
    {
        const auto isNone = [](const auto& mask) {
            const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(mask);
            return (halves[0] | halves[1]) == 0;
        };
        Inclusions found;
        for (std::size_t at = 0; at < bytes && (found.firstIncludes || found.secondIncludes);
             at += narrowAlignment) {
            Many a;
            Many b;
            std::memcpy(&a, first + at, sizeof(a));
            std::memcpy(&b, second + at, sizeof(b));
            found.firstIncludes &= isNone(a < b);
            found.secondIncludes &= isNone(a > b);
        }
        return found;
    }
};

struct Plain {
    template <typename Narrow>
    static constexpr NarrowKernels narrowKernels{Narrowing<Narrow>::narrow, Narrowing<Narrow>::widen,
                                                 Narrowing<Narrow>::compare};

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

    static bool dropAbove(Bound* row, std::size_t stride, Bound limit)
    {
        bool changed = false;
        for (Bound& bound : std::span(row, stride)) {
            changed |= bound > limit && bound != unbounded;
            bound = bound > limit ? unbounded : bound;
        }
        return changed;
    }

    static void close(Bound* matrix, std::size_t size, std::size_t stride, std::span<const std::uint32_t> rows)
    {
        Algorithms<Plain>::close(matrix, size, stride, rows);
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
    template <typename Narrow>
    [[gnu::target("avx2")]] static bool narrow(const Bound* matrix, std::size_t size, std::size_t stride,
                                               std::byte* into)
    {
        return Narrowing<Narrow>::narrow(matrix, size, stride, into);
    }

    template <typename Narrow>
    [[gnu::target("avx2")]] static void widen(const std::byte* narrow, std::size_t size, std::size_t stride,
                                              Bound* into)
    {
        Narrowing<Narrow>::widen(narrow, size, stride, into);
    }

    template <typename Narrow>
    [[gnu::target("avx2")]] static Inclusions compare(const std::byte* first, const std::byte* second,
                                                      std::size_t bytes)
    {
        return Narrowing<Narrow>::compare(first, second, bytes);
    }

    template <typename Narrow>
    static constexpr NarrowKernels narrowKernels{narrow<Narrow>, widen<Narrow>, compare<Narrow>};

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
        const __m256i greater = _mm256_or_si256(_mm256_cmpgt_epi16(load(&inner), load(&outer)),
                                                _mm256_cmpgt_epi16(load(&inner.lanes[16]), load(&outer.lanes[16])));
        return _mm256_testz_si256(greater, greater) != 0;
    }

    [[gnu::target("avx2")]] static bool includes(const Bound* outer, const Bound* inner, std::size_t count)
    {
        for (std::size_t i = 0; i < count; i += boundsPerVector)
            if (_mm256_movemask_epi8(_mm256_cmpgt_epi64(load(inner + i), load(outer + i))) != 0)
                return false;
        return true;
    }

    [[gnu::target("avx2")]] static bool dropAbove(Bound* row, std::size_t stride, Bound limit)
    {
        __m256i changes = _mm256_setzero_si256();
        for (std::size_t i = 0; i < stride; i += boundsPerVector) {
            const __m256i old = load(row + i);
            const __m256i isAbove = _mm256_cmpgt_epi64(old, _mm256_set1_epi64x(limit));
            const __m256i widened = _mm256_blendv_epi8(old, _mm256_set1_epi64x(unbounded), isAbove);
            changes |= old ^ widened;
            _mm256_storeu_si256(reinterpret_cast<__m256i*>(row + i), widened);
        }
        return _mm256_testz_si256(changes, changes) == 0;
    }

    [[gnu::target("avx2")]] static void close(Bound* matrix, std::size_t size, std::size_t stride,
                                              std::span<const std::uint32_t> rows)
    {
        Algorithms<Avx2>::close(matrix, size, stride, rows);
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
constexpr Kernels kernelsOf{
    .includes = Set::includes,
    .close = Set::close,
    .tighten = Set::tighten,
    .dropAbove = Set::dropAbove,
    .lastAbove = Set::template last<true>,
    .lastBelow = Set::template last<false>,
    .byWidth = {Set::template narrowKernels<std::int8_t>, Set::template narrowKernels<std::int16_t>,
                Set::template narrowKernels<std::int32_t>, Set::template narrowKernels<std::int64_t>}};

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
