#include "graph_commands/graphs.hpp"

#include <charconv>
#include <future>
#include <thread>
#include <utility>

namespace graph_commands {
namespace {

constexpr std::size_t batch_vertices = 1 << 15;

struct Selection {
  std::string file;
  std::optional<std::size_t> index;
};

/// A file that exists keeps its whole name, colon or not.
Selection select(const std::string& operand) {
  const std::size_t colon = operand.rfind(':');
  std::error_code unknown;
  if (colon == std::string::npos || std::filesystem::exists(operand, unknown))
    return {operand, std::nullopt};
  std::size_t number = 0;
  const auto [end, error] =
      std::from_chars(&operand[colon + 1], operand.data() + operand.size(), number);
  if (error != std::errc{} || *end != '\0') return {operand, std::nullopt};
  if (number == 0) throw cli::UsageError("in '" + operand + "', graphs count from 1");
  return {operand.substr(0, colon), number - 1};
}

void for_each_graph(const cli::Job& job, const std::string& operand,
                    const std::function<void(Input)>& visit) {
  const auto [file, wanted] = select(operand);
  codequiv::GraphReader reader(file, job.options);
  std::size_t index = 0;
  for (; auto record = reader.next(); ++index) {
    if (wanted.value_or(index) == index) visit({std::move(*record), file, index});
    if (wanted == index) return;
  }
  if (wanted)
    throw codequiv::FileError(file, 0,
                              "there is no graph " + std::to_string(*wanted + 1) +
                                  ": the file holds " + std::to_string(index));
}

void print_batch(cli::Job& job, const std::vector<Input>& batch,
                 const std::function<std::string(const Input&)>& describe) {
  std::vector<std::promise<std::string>> texts(batch.size());
  std::vector<std::future<std::string>> ready;
  ready.reserve(texts.size());
  for (auto& text : texts) ready.push_back(text.get_future());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < batch.size(); i = next++) {
      try {
        texts[i].set_value(describe(batch[i]));
      } catch (...) {
        next = batch.size();
        texts[i].set_exception(std::current_exception());
      }
    }
  };
  {
    const unsigned threads =
        job.options.threads == 0 ? codequiv::available_cores() : job.options.threads;
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(threads, batch.size()))
      helpers.emplace_back(work);
    work();
  }
  // The first failure is thrown here, before any graph that was never started.
  for (auto& text : ready) job.print(text.get());
}

}  // namespace

codequiv::gi::Options search_options(const cli::Job& job) {
  const codequiv::Options& options = job.options;
  codequiv::gi::Options limits{
      options.time_limit, options.memory_limit.value_or(codequiv::physical_memory()), options.stop};
  if (options.progress)
    limits.progress = [&options] { options.progress({"search", std::nullopt}); };
  return limits;
}

codequiv::gi::Graph read_one(const cli::Job& job, const std::string& operand) {
  codequiv::gi::Graph graph;
  bool found = false;
  for_each_graph(job, operand, [&](const Input& input) {
    if (std::exchange(found, true)) {
      throw codequiv::FileError(
          input.file, input.record.line,
          "a second graph starts here, and one is expected: pick it as in " + input.name());
    }
    graph = input.record.graph;
  });
  return graph;
}

void print_each(cli::Job& job, const std::function<std::string(const Input&)>& describe) {
  std::vector<Input> batch;
  std::size_t vertices = 0;
  for (const std::string& operand : job.arguments.operands()) {
    for_each_graph(job, operand, [&](Input input) {
      vertices += input.record.graph.order() + 1;
      batch.push_back(std::move(input));
      if (vertices < batch_vertices) return;
      print_batch(job, std::exchange(batch, {}), describe);
      vertices = 0;
    });
  }
  print_batch(job, batch, describe);
}

}  // namespace graph_commands
