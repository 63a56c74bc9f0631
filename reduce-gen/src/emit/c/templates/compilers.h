/* How carries, wide products and barriers are spelt. The last serves any compiler. */
#define @_HELPERS_GCC 1
#define @_HELPERS_CLANG 2
#define @_HELPERS_MSVC 3
#define @_HELPERS_C99 4
#ifndef @_HELPERS
#if defined(__clang__)
#define @_HELPERS @_HELPERS_CLANG
#elif defined(__GNUC__)
#define @_HELPERS @_HELPERS_GCC
#elif defined(_MSC_VER)
#define @_HELPERS @_HELPERS_MSVC
#else
#define @_HELPERS @_HELPERS_C99
#endif
#endif
#define $GNU (@_HELPERS == @_HELPERS_GCC || @_HELPERS == @_HELPERS_CLANG)
#if @_HELPERS == @_HELPERS_MSVC
#include <intrin.h>
#define $INLINE __forceinline
#define $OUTLINED __declspec(noinline) inline
#elif $GNU && defined(__OPTIMIZE__)
#define $INLINE inline __attribute__((always_inline))
#define $OUTLINED __attribute__((noinline, unused))
#else
#define $INLINE inline
#define $OUTLINED inline
#endif
#if $GNU && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define $HOT __attribute__((always_inline))
#else
#define $HOT
#endif
/* gcc would gather the limbs of a result in vectors, which the next operation then waits for. */
#if @_HELPERS == @_HELPERS_GCC
#define $BY_LIMB volatile
#else
#define $BY_LIMB
#endif
/* With a longer `int`, arithmetic on words of 32 bits would be signed. */
typedef char $int_is_short[sizeof(int) <= sizeof(uint32_t) ? 1 : -1];

