#include "tests/support/settings.hpp"

namespace testing_support {

using codequiv::Backend;

std::vector<Backend> available_backends() {
  std::vector backends{Backend::portable, Backend::avx2, Backend::avx512};
  std::erase_if(backends, [](Backend backend) { return !is_available(backend); });
  return backends;
}

std::vector<Setting> settings_for(const codequiv::Field& field) {
  static codequiv::detail::Monitor unlimited;
  std::vector<Setting> settings;
  for (const Backend backend : available_backends()) {
    const std::string name =
        field.name() + ", back end " + std::to_string(static_cast<int>(backend));
    settings.push_back({name, {field, backend, 1, unlimited}});
    settings.push_back({name + ", small cutoffs", {field, backend, 3, unlimited}});
    const bool binary = field.order() == 2;
    settings.back().context.tuning = {.strassen_cutoff = 6,
                                      .symmetric_cutoff = 4,
                                      .inverse_cutoff = 4,
                                      .plain_rows = 2,
                                      .tile = binary ? 128U : 16U,
                                      .parallel_work = binary ? 2e5 : 2e3,
                                      .band_words = 1};
  }
  return settings;
}

}  // namespace testing_support
