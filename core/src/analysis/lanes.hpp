#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

/// 128-bit vectors, which is all that WebAssembly has. The same code becomes SSE2 or NEON natively.
namespace aquacost {

using Doubles = double __attribute__((vector_size(16)));
using Bits = std::uint64_t __attribute__((vector_size(16)));
using Words = std::uint32_t __attribute__((vector_size(16)));

/// Samples are computed a block at a time. The few blocks that a plant needs at once then stay in the first cache.
inline constexpr std::size_t block_size = 256;
inline constexpr std::size_t block_vectors = block_size / 2;

struct Block {
  std::array<Doubles, block_vectors> vectors;
  Doubles& operator[](std::size_t at) { return vectors[at]; }
  const Doubles& operator[](std::size_t at) const { return vectors[at]; }
  [[nodiscard]] double sample(std::size_t at) const { return vectors[at / 2][at % 2]; }
  void set_sample(std::size_t at, double value) { vectors[at / 2][at % 2] = value; }
};

template <class To, class From>
To same_bits(const From& from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

inline Doubles both(double x) { return Doubles{x, x}; }

/// `yes` in the lanes where the comparison `mask` holds, and `no` in the others.
template <class Mask>
Doubles where(const Mask& mask, Doubles yes, Doubles no) {
  const auto bits = same_bits<Bits>(mask);
  return same_bits<Doubles>((same_bits<Bits>(yes) & bits) | (same_bits<Bits>(no) & ~bits));
}

inline Doubles load(const double* from) {
  Doubles vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

inline Doubles square_root(Doubles x) {
#ifdef __wasm_simd128__
  return __builtin_wasm_sqrt_f64x2(x);
#else
  return Doubles{__builtin_sqrt(x[0]), __builtin_sqrt(x[1])};
#endif
}

/// The lesser, or `a` if either is NaN.
inline Doubles lesser(Doubles a, Doubles b) { return b < a ? b : a; }

inline Doubles greater(Doubles a, Doubles b) { return a < b ? b : a; }

}  // namespace aquacost
