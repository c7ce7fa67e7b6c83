#include <stdexcept>

#include "field/kernels/isa/families.hpp"

namespace codequiv {

bool is_available(Backend backend) {
#ifdef __x86_64__
  __builtin_cpu_init();  // a caller's static initialiser may run before the runtime's
  if (backend == Backend::avx2) return __builtin_cpu_supports("avx2");
  if (backend == Backend::avx512) {
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vbmi") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vnni") &&
           __builtin_cpu_supports("avx512vpopcntdq") && __builtin_cpu_supports("gfni");
  }
#endif
  return backend == Backend::automatic || backend == Backend::portable;
}

namespace detail {

Backend fastest_backend() {
  if (is_available(Backend::avx512)) return Backend::avx512;
  return is_available(Backend::avx2) ? Backend::avx2 : Backend::portable;
}

std::shared_ptr<const Kernels> select_kernels(const Field& field, Backend backend) {
  if (!is_available(backend)) {
    throw std::invalid_argument(backend == Backend::avx2
                                    ? "this CPU cannot run the avx2 back end"
                                    : "this CPU cannot run the avx512 back end, which needs "
                                      "AVX-512 with VBMI, VNNI, VPOPCNTDQ and GFNI");
  }

  if (backend == Backend::automatic) backend = fastest_backend();
#ifdef __x86_64__
  if (backend == Backend::avx512) return avx512_kernels(field);
  if (backend == Backend::avx2) return avx2_kernels(field);
#endif
  return portable_kernels(field);
}

}  // namespace detail
}  // namespace codequiv
