// Leon's library files, which GUAVA writes too: NAME = seq(q, k, n, seq(entries));
#include "lib/io/formats/formats.hpp"
#include "lib/io/prose/lost_rows.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// The text up to the next semicolon, without comments: in quotes, or from an ampersand on.
struct Statement {
  std::string text;
  std::size_t line = 0;
};

class LeonReader {
 public:
  LeonReader(Source& source, Fields& fields) : source_(source), fields_(fields), lost_(source) {
    refuse_lift(source, fields.given());
  }

  std::optional<CodeRecord> next() {
    while (const auto statement = next_statement()) {
      const std::size_t equals = statement->text.find('=');
      lost_.pass_over(std::string_view(statement->text).substr(0, equals), source_.line_number());
      if (equals != std::string::npos)
        return read_code(lower_case(statement->text.substr(equals + 1)), statement->line);
    }
    fields_.look_back(true);
    return std::nullopt;
  }

 private:
  /// Reads on until there is text. False at the end of the file.
  bool fill(Statement& statement, bool quoted) {
    while (rest_.empty()) {
      const auto line = source_.next_line();
      if (!line) {
        if (has(statement.text, "=")) source_.fail("the file is cut off before the end of a code");
        if (quoted) source_.fail("the file ends inside a comment in quotes");
        lost_.pass_over(statement.text, source_.line_number());
        return false;
      }
      rest_ = *line;
      statement.text += ' ';
      source_.monitor().require_memory("the text of a code",
                                       6 * static_cast<double>(statement.text.size()));
    }
    return true;
  }

  std::optional<Statement> next_statement() {
    Statement statement;
    for (bool quoted = false;; rest_.remove_prefix(1)) {
      if (!fill(statement, quoted)) return std::nullopt;
      const char c = rest_[0];
      if (!quoted && (c == '"' || c == '&'))
        fields_.note_comment(c == '&' ? rest_ : rest_.substr(0, rest_.find('"', 1)),
                             source_.line_number());
      quoted = quoted != (c == '"');
      if (quoted || c == '"') continue;
      if (c == '&') rest_ = rest_.substr(rest_.size() - 1);
      if (c == '=') statement.line = source_.line_number();
      if (c != '&' && c != ';') statement.text += c;
      if (c != ';') continue;
      rest_.remove_prefix(1);
      return statement;
    }
  }

  CodeRecord read_code(std::string_view text, std::size_t line) {
    Scanner scanner(text);
    const auto fail = [&] {
      source_.fail_at(line, "expected a code, as in 'seq(q, k, n, seq(entries))'");
    };
    const auto open = [&] { return scanner.take("seq") && scanner.take("("); };
    const auto number = [&] {
      const auto value = scanner.take_number();
      if (!value || !scanner.take(",")) fail();
      return *value;
    };
    if (!open()) fail();
    const std::uint64_t q = number();
    const std::uint64_t k = number();
    const std::uint64_t n = number();
    if (!open()) fail();
    const std::string_view list = scanner.rest().substr(0, scanner.rest().find(')'));
    Scanner end(scanner.rest().substr(list.size()));
    if (!end.take(")") || !end.take(")") || !end.at_end()) fail();

    const Domain domain = fields_.resolve_order(q, line);
    fields_.use(domain, line);
    source_.admit(*domain.field, k, n);
    const std::string_view entries = row_in(list);
    if (const std::size_t count = count_entries(entries); count != k * n || count == 0) {
      source_.fail_at(line, "the code has " + std::to_string(count) + " entries, for " +
                                std::to_string(k) + " rows of " + std::to_string(n));
    }
    RowCollector rows(source_, domain);
    add_flat(rows, entries, n, line);
    return std::move(rows).finish(line);
  }

  Source& source_;
  Fields& fields_;
  LostRows lost_;
  std::string_view rest_;  // of the latest line
};

}  // namespace

NextCode leon_reader(Source& source, Fields& fields) {
  return [reader = LeonReader(source, fields)]() mutable { return reader.next(); };
}

}  // namespace codequiv::detail
