#include <map>

#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

struct Member {
  cli::Origin origin;
  codequiv::Map map;  ///< Onto the first member.
};

struct Class {
  codequiv::CanonicalForm form;  ///< Of the first member.
  std::vector<Member> members;
};

/// A hash only finds a class: the canonical matrices themselves are compared.
class Classes {
 public:
  void add(const Codes::Item& input, const codequiv::CanonicalForm& form) {
    require_one_modulus(input, form.matrix.field());
    for (auto [at, end] = by_hash_.equal_range(form.hash); at != end; ++at) {
      if (auto map = codequiv::map_between(form, list_[at->second].form))
        return list_[at->second].members.push_back({input, std::move(*map)});
    }
    by_hash_.emplace(form.hash, list_.size());
    list_.push_back({form, {{input, codequiv::map_between(form, form).value()}}});
  }

  cli::Json json() const {
    const auto member = [](const Member& m) {
      return m.origin.json().numbers("permutation", m.map.permutation).str();
    };
    return cli::Json().raw("classes", cli::json_array(list_, [&](const Class& c) {
                             return cli::Json()
                                 .text("hash", c.form.hash)
                                 .raw("members", cli::json_array(c.members, member))
                                 .str();
                           }));
  }

  std::string text() const {
    std::string text = "classes " + std::to_string(list_.size()) + "\n";
    for (const Class& c : list_) {
      text += c.form.hash + "  " + std::to_string(c.members.size()) +
              (c.members.size() == 1 ? " member\n" : " members\n");
      for (const Member& m : c.members)
        text += "  " + m.origin.name() + "  " + cli::join(m.map.permutation, " ", 1) + "\n";
    }
    return text;
  }

 private:
  /// Otherwise equivalent codes would fall into different classes without a word.
  void require_one_modulus(const Codes::Item& input, const codequiv::Field& field) {
    const auto& [known, name] =
        fields_.try_emplace(field.order(), field, input.name()).first->second;
    if (known == field) return;
    throw codequiv::FileError(input.file, input.record.line,
                              "two different moduli: this code has " + field.modulus_text() +
                                  ", but " + name + " has " + known.modulus_text());
  }

  std::vector<Class> list_;
  std::multimap<std::string, std::size_t> by_hash_;
  std::map<std::uint64_t, std::pair<codequiv::Field, std::string>> fields_;
};

cli::Report run_classify(cli::Job& job) {
  Classes classes;
  codes(job, job.options).for_each_batch(job, [&](std::vector<Codes::Item>& batch) {
    std::vector<codequiv::CanonicalForm> forms(batch.size());
    const auto solve = [&](std::size_t i, const codequiv::Options& options) {
      forms[i] = codequiv::canonical_form(codequiv::Code(take_finite(batch[i]), options), options);
    };
    cli::run_in_order(job, batch.size(), solve,
                      [&](std::size_t i) { classes.add(batch[i], forms[i]); });
  });
  return job.json() ? cli::Report{.json = classes.json()} : cli::Report{.text = classes.text()};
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

Example:
  codequiv classify many.txt more/*.txt --json
)",
      {},
      run_classify};
}

}  // namespace code_commands
