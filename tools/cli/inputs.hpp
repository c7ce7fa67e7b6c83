// Operands that name files of many records, codes or graphs. "FILE:INDEX" names one, counting
// from 1.
#pragma once

#include <utility>

#include <codequiv/io.hpp>

#include "cli/command.hpp"

namespace cli {

/// Where a record came from.
struct Origin {
  std::string file;
  std::size_t index = 0;  ///< From 0.

  std::string name() const { return file + ":" + std::to_string(index + 1); }
  /// A JSON object that starts with this.
  Json json() const { return Json().text("file", file).number("index", index); }
};

template <class Record>
struct Input : Origin {
  Record record;
};

struct Selection {
  std::string file;
  std::optional<std::size_t> index;
};

/// A file that exists keeps its whole name, colon or not.
Selection select(const std::string& operand, const std::string& noun);

/// Runs task(0), ..., task(count - 1) on the job's threads, each with its share of the options, and
/// then calls take(i) in order, up to the first task that failed.
void run_in_order(const Job& job, std::size_t count,
                  const std::function<void(std::size_t, const codequiv::Options&)>& task,
                  const std::function<void(std::size_t)>& take);

template <class Reader>
class Inputs {
 public:
  using Item = Input<typename decltype(std::declval<Reader>().next())::value_type>;
  using Describe = std::function<std::string(Item&, const codequiv::Options&)>;

  /// `size` is a record's rough number of vertices or coordinates.
  Inputs(std::string noun, std::function<Reader(const std::string&)> open,
         std::size_t (*size)(const Item&))
      : noun_(std::move(noun)), open_(std::move(open)), size_(size) {}

  /// The operand must name exactly one record.
  Item one(const std::string& operand) const {
    std::optional<Item> found;
    for_each(operand, [&](Item item) {
      if (found) {
        throw codequiv::FileError(item.file, item.record.line,
                                  "a second " + noun_ +
                                      " starts here, and one is expected: pick it as in " +
                                      item.name());
      }
      found = std::move(item);
    });
    return std::move(found).value();
  }

  /// Every record of every operand, in order, a bounded number at a time.
  void for_each_batch(const Job& job,
                      const std::function<void(std::vector<Item>&)>& process) const {
    constexpr std::size_t batch_size = 1 << 15;
    std::vector<Item> batch;
    std::size_t total = 0;
    for (const std::string& operand : job.arguments.operands()) {
      for_each(operand, [&](Item item) {
        total += size_(item) + 1;
        batch.push_back(std::move(item));
        if (total < batch_size) return;
        process(batch);
        batch.clear();
        total = 0;
      });
    }
    process(batch);
  }

  void print_each(Job& job, const Describe& describe) const {
    for_each_batch(job, [&](std::vector<Item>& batch) {
      std::vector<std::string> texts(batch.size());
      const auto task = [&](std::size_t i, const auto& options) {
        texts[i] = describe(batch[i], options);
      };
      run_in_order(job, batch.size(), task, [&](std::size_t i) { job.print(texts[i]); });
    });
  }

 private:
  void for_each(const std::string& operand, const std::function<void(Item)>& visit) const {
    const auto [file, wanted] = select(operand, noun_);
    Reader reader = open_(file);
    std::size_t index = 0;
    for (; auto record = reader.next(); ++index) {
      if (wanted.value_or(index) == index) visit({{file, index}, std::move(*record)});
      if (wanted == index) return;
    }
    if (!wanted) return;
    throw codequiv::FileError(file, 0,
                              "there is no " + noun_ + " " + std::to_string(*wanted + 1) +
                                  ": the file holds " + std::to_string(index));
  }

  std::string noun_;
  std::function<Reader(const std::string&)> open_;
  std::size_t (*size_)(const Item&);
};

}  // namespace cli
