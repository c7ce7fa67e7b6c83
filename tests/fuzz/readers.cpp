#include "tests/fuzz/readers.hpp"

#include <map>

#include <codequiv/codequiv.hpp>

#include "tests/support/scratch.hpp"

namespace testing_support {
namespace {

using namespace codequiv;

const std::map<std::string, Format> formats{
    {"text", Format::text},        {"cqm", Format::cqm},           {"alist", Format::alist},
    {"npy", Format::npy},          {"mtx", Format::matrix_market}, {"leon", Format::leon},
    {"qext", Format::q_extension}, {"printout", Format::magma}};

void read_codes(const std::filesystem::path& file, std::string_view bytes, ReadOptions reading,
                const Options& options) {
  // The length picks the options, so that a sample needs no byte for them.
  static const Field nine(9);
  if (bytes.size() % 8 == 7) reading.field = nine;
  reading.rational = bytes.size() % 32 == 3;
  CodeReader reader(file, reading, options);
  while (const auto record = reader.next()) {
    const auto* finite = std::get_if<Presentation>(&record->rows);
    if (finite == nullptr || finite->matrix.rows() * finite->matrix.columns() > 4096) continue;
    // Copying an entry checks that it is in the field.
    Matrix copy(finite->matrix.field(), finite->matrix.rows(), finite->matrix.columns());
    for (std::size_t i = 0; i < copy.rows() * copy.columns(); ++i)
      copy.set(i / copy.columns(), i % copy.columns(),
               finite->matrix.at(i / copy.columns(), i % copy.columns()));
    if (copy != finite->matrix || copy.columns() == 0)
      throw std::logic_error("the matrix is malformed");
  }
}

}  // namespace

const std::vector<std::string>& fuzz_targets() {
  static const std::vector<std::string> targets{"any",   "text",   "printout", "cqm",
                                                "alist", "npy",    "mtx",      "leon",
                                                "qext",  "result", "dimacs",   "graph6"};
  return targets;
}

bool try_reading(const std::string& target, std::string_view bytes) {
  static const Scratch scratch;
  const std::filesystem::path file = scratch.write("input", bytes);
  const Options options{.memory_limit = 16 << 20, .threads = 1};
  try {
    if (target == "result") {
      read_map(file);
    } else if (target == "dimacs" || target == "graph6") {
      for (GraphReader reader(file, options); reader.next();) {
      }
    } else {
      read_codes(file, bytes,
                 {.format = target == "any" ? std::nullopt : std::optional(formats.at(target))},
                 options);
    }
    return true;
  } catch (const FileError&) {
    return false;
  } catch (const Stopped&) {
    return false;
  }
}

}  // namespace testing_support
