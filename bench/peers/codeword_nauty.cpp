// The usual way to a canonical form of a short binary code: nauty on the graph of its coordinates
// and its non-zero words, coloured by weight. Takes a text file of codes with packed rows, builds
// the graphs beforehand, and prints the seconds that nauty's dense and sparse forms take.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

#include "stopwatch.hpp"

#define _Thread_local thread_local  // NOLINT: the headers of nauty are C11
#include <nauty/nausparse.h>

namespace {

struct CodewordGraph {
  explicit CodewordGraph(const std::vector<std::string>& rows) : length(rows[0].size()) {
    std::vector<std::uint64_t> words{0};
    for (const std::string& row : rows) {
      const std::uint64_t bits = std::stoull(row, nullptr, 2);
      for (std::size_t i = 0, count = words.size(); i < count; ++i)
        words.push_back(words[i] ^ bits);
    }
    std::ranges::sort(words, {}, [](std::uint64_t word) { return std::popcount(word); });
    std::vector<std::vector<int>> lists(length + words.size() - 1);
    for (std::size_t i = 1; i < words.size(); ++i) {
      for (std::size_t j = 0; j < length; ++j) {
        if ((words[i] >> j & 1) == 0) continue;
        lists[j].push_back(static_cast<int>(length + i - 1));
        lists[length + i - 1].push_back(static_cast<int>(j));
      }
    }
    for (std::size_t v = 0; v < lists.size(); ++v) {
      const bool last = v + 1 == length || v + 1 == lists.size() ||
                        (v >= length && lists[v].size() != lists[v + 1].size());
      continues.push_back(last ? 0 : 1);
      labels.push_back(static_cast<int>(v));
      starts.push_back(ends.size());
      degrees.push_back(static_cast<int>(lists[v].size()));
      ends.insert(ends.end(), lists[v].begin(), lists[v].end());
    }
  }

  int order() const { return static_cast<int>(labels.size()); }
  sparsegraph lists() {
    return {ends.size(), starts.data(), order(),        degrees.data(), ends.data(),
            nullptr,     starts.size(), degrees.size(), ends.size(),    0};
  }

  std::size_t length;
  std::vector<int> labels;
  std::vector<int> continues;
  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> ends;
};

double time_sparse(CodewordGraph input) {
  static sparsegraph form{};
  sparsegraph lists = input.lists();
  std::vector<int> orbits(input.labels.size());
  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  return seconds_of([&] {
    sparsenauty(&lists, input.labels.data(), input.continues.data(), orbits.data(), &options,
                &statistics, &form);
  });
}

double time_dense(CodewordGraph input) {
  sparsegraph lists = input.lists();
  int words = SETWORDSNEEDED(input.order());
  std::vector<graph> matrix(static_cast<std::size_t>(words) * input.labels.size());
  std::vector<graph> form(matrix.size());
  sg_to_nauty(&lists, matrix.data(), words, &words);
  std::vector<int> orbits(input.labels.size());
  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  return seconds_of([&] {
    densenauty(matrix.data(), input.labels.data(), input.continues.data(), orbits.data(), &options,
               &statistics, words, input.order(), form.data());
  });
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::vector<std::vector<std::string>> codes;
  std::ifstream file(argv[1]);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#')) {
      codes.emplace_back();
    } else {
      codes.back().push_back(line);
    }
  }
  double dense = 0;
  double sparse = 0;
  for (std::size_t done = 0; done < codes.size(); ++done) {
    const CodewordGraph graph(codes[done]);
    // A form that is far behind after a hundred graphs is given up.
    if (done == 100 && dense > 3 * sparse) dense = INFINITY;
    if (dense != INFINITY) dense += time_dense(graph);
    sparse += time_sparse(graph);
  }
  std::printf("dense=%g sparse=%g\n", dense, sparse);
  return 0;
}
