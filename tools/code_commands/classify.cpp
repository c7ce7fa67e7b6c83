#include <algorithm>

#include "cli/map_report.hpp"
#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"
#include "code_commands/hash_lists.hpp"

namespace code_commands {
namespace {

struct Member {
  cli::Origin origin;
  std::optional<codequiv::Map> map = {};  ///< Onto the first member.
};

struct Class {
  std::string hash;
  std::vector<Member> members = {};
};

codequiv::Classifier::Place place_of(const Codes::Item& input, const codequiv::CanonicalForm& form,
                                     codequiv::Classifier& classifier,
                                     const std::vector<Class>& classes) {
  try {
    return classifier.add(form);
  } catch (const std::invalid_argument&) {
    const codequiv::Field& field = form.matrices[0].field();
    const auto [known, number] = classifier.first_over(field.order());
    throw codequiv::FileError(input.file, input.record.line,
                              "two different moduli: this code has " + field.modulus_text() +
                                  ", but " + classes[number].members[0].origin.name() + " has " +
                                  known.modulus_text());
  }
}

std::vector<Class> classes_of_codes(cli::Job& job) {
  codequiv::Classifier classifier;
  std::vector<Class> classes;
  codes(job, job.options).for_each_batch(job, [&](std::vector<Codes::Item>& batch) {
    std::vector<codequiv::CanonicalForm> forms(batch.size());
    const auto solve = [&](std::size_t i, const codequiv::Options& options) {
      forms[i] = take_form(job, batch[i], options);
    };
    cli::run_in_order(job, batch.size(), solve, [&](std::size_t done) {
      for (std::size_t i = 0; i < done; ++i) {
        auto [number, map] = place_of(batch[i], forms[i], classifier, classes);
        if (number == classes.size()) classes.push_back({forms[i].hash});
        classes[number].members.push_back({{batch[i].file, batch[i].index}, std::move(map)});
      }
    });
  });
  return classes;
}

std::vector<Class> classes_of_hashes(const cli::Job& job) {
  for (const std::string_view option :
       {"--form", "--and", "--group", "--field", "--modulus", "--parity-check", "--symplectic",
        "--css", "--transpose", "--lift", "--format", "--blank-lines", "--verbose", "--backend"})
    job.ignore(option, "on lists of hashes");
  std::vector<Class> classes;
  for (HashClass& merged : merge_hash_lists(job)) {
    classes.push_back({std::move(merged.hash)});
    for (cli::Origin& origin : merged.members)
      classes.back().members.push_back({std::move(origin)});
  }
  return classes;
}

cli::Json as_json(const std::vector<Class>& classes) {
  const auto member = [](const Member& m) {
    return (m.map ? cli::with_map(m.origin.json(), *m.map) : m.origin.json()).str();
  };
  const auto one = [&](const Class& c) {
    return cli::Json().text("hash", c.hash).array("members", c.members, member).str();
  };
  return cli::Json().array("classes", classes, one);
}

std::string as_text(const std::vector<Class>& classes) {
  std::string text = "classes " + std::to_string(classes.size()) + "\n";
  for (const Class& c : classes) {
    text += c.hash + "  " + std::to_string(c.members.size()) +
            (c.members.size() == 1 ? " member\n" : " members\n");
    for (const Member& m : c.members)
      text += "  " + m.origin.name() + (m.map ? "  " + cli::map_words(*m.map, "  ") : "") + "\n";
  }
  return text;
}

cli::Report run_classify(cli::Job& job) {
  const bool hashes = job.arguments.has("--hashes") ||
                      std::ranges::any_of(job.arguments.operands(), [&](const std::string& file) {
                        return is_hash_list(file, job.options);
                      });
  const std::vector<Class> classes = hashes ? classes_of_hashes(job) : classes_of_codes(job);
  return job.json() ? cli::Report{.json = as_json(classes)} : cli::Report{.text = as_text(classes)};
}

}  // namespace

cli::Command classify() {
  return {
      "classify",
      "FILE...",
      "sort codes into classes, with a map for each member",
      R"(Sorts every code of every file into classes. The first member of a class represents it, and
each member comes with a map onto that one: column j of the representative is column
permutation[j] of the member.

Given the output of 'canon --hash', such as that of several shards, it merges those lists
instead. There are then no maps.

Examples:
  codequiv classify many.txt more/*.txt --json
  nauty-geng 7 | codequiv classify --group clifford -
  codequiv classify 1.hashes 2.hashes
)",
      {form_option,
       and_one,
       {"--hashes", "", "the inputs are lists of hashes, even if they are pipes"}},
      run_classify,
      {"--method"}};
}

}  // namespace code_commands
