// Matrices in brackets, as Magma, GAP, Sage and NumPy print and read them, amid other text.
//
// A *list* is a pair of brackets with none inside. It starts a matrix if it stands where a row
// would: first within a bracket, alone on its line, or in a constructor. From there on every list
// is a row and must parse as one, for as long as only separators come between them.
#include <deque>
#include <utility>

#include "lib/io/formats/brackets.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/formats/printed_matrix.hpp"
#include "lib/io/rows/spacing.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::string_view space = " \t\n\f";

bool is_all(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == std::string_view::npos;
}

std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }
std::string_view last_line(std::string_view text) { return text.substr(text.rfind('\n') + 1); }
std::string_view trimmed_end(std::string_view text, std::string_view of = space) {
  return text.substr(0, text.find_last_not_of(of) + 1);
}

/// Without Magma's coercion "V!" at its end.
std::string_view without_coercion(std::string_view text) {
  if (!trimmed_end(text).ends_with('!')) return text;
  text = trimmed_end(text, " !");
  while (!text.empty() && (is_letter(text.back()) || is_digit(text.back()))) text.remove_suffix(1);
  return text;
}

/// The "3, 7" of "Matrix(F, 3, 7, [" and of "KMatrixSpace(F, 3, 7) ! [".
std::optional<Parameters> shape_before(std::string_view call) {
  const auto take_last = [&] {
    call = trimmed_end(call, " \t\n,!)\\");
    const std::size_t start = call.find_last_not_of("0123456789") + 1;
    const std::string_view digits = call.substr(start);
    call = trimmed_end(call.substr(0, start));
    return call.ends_with(',') ? to_number(digits) : std::nullopt;
  };
  const auto columns = take_last();
  const auto rows = columns ? take_last() : std::nullopt;
  return rows ? std::optional(Parameters{*columns, *rows}) : std::nullopt;
}

/// A list with the text on either side.
struct List {
  std::string_view before;
  std::string_view inside;
  std::string_view after;
  std::size_t line;

  bool has_commas() const { return has(inside, ","); }
  /// As "[7, 4, 3] Linear Code" and "[1]:" are.
  bool is_heading() const {
    return after.starts_with(':') ||
           (parameters_in(inside) && std::ranges::any_of(first_line(after), is_letter));
  }
  /// As weight distributions, permutations and ranges are.
  bool is_other_data() const {
    return is_all(inside, space) || has(inside, "<") || has(inside, ")(") ||
           (has(inside, "..") && !has_ellipsis(inside)) || is_title(first_line(inside), true);
  }
};

class PrintoutReader {
 public:
  PrintoutReader(Source& source, Fields& fields)
      : source_(source), fields_(fields), brackets_(source), ahead_(brackets_.next()) {}

  std::optional<CodeRecord> next() {
    while (ready_.empty() && !ended_) step();
    if (ready_.empty()) return std::nullopt;
    const PrintedMatrix matrix = std::move(ready_.front());
    ready_.pop_front();
    return matrix.read(source_, fields_, inferred_);
  }

 private:
  /// How the matrix in hand is laid out.
  struct Layout {
    bool commas = false;    ///< Between entries.
    bool nested = false;    ///< Its own brackets or a constructor say where it ends.
    bool doubtful = false;  ///< If it stays one list, it may be some other result.
    std::size_t lists = 0;
    bool commas_between = false;
    Spacing spacing = {};
    double bytes = 0;
  };

  void step() {
    const Piece before = std::exchange(ahead_, brackets_.next());
    if (!draft_.rows.empty() && has_ellipsis(first_word(before.text)))
      source_.fail_at(before.line, cut_short);
    if (before.opens() && ahead_.closes()) {
      const Piece inside = std::exchange(ahead_, brackets_.next());
      read_list(before, {before.text, inside.text, ahead_.text, before.line});
      opener_.reset();
      return;
    }
    finish(before.closes() ? ahead_.text : "");
    note(before);
    if (before.opens() && !opener_) context_ = before.text;
    opener_ = before.opens() ? std::optional(before.line) : std::nullopt;
    ended_ = before.bracket == 0;
    if (ended_) std::ranges::move(doubtful_, std::back_inserter(ready_));
  }

  static std::string_view first_word(std::string_view text) {
    return text.substr(std::min(text.size(), text.find_first_not_of(" \t\n\f,")), 3);
  }

  void note(const Piece& piece) {
    if (auto named = field_named_in(piece.text, piece.first_line)) field_ = std::move(*named);
    if (has(lower_case(piece.text), "check"))
      announced_.reset();  // a parity-check matrix may follow
  }

  void read_list(const Piece& before, List list) {
    // Magma may name the field first: "[GF(7) | 1, 0]".
    const std::string_view universe = list.inside.substr(0, list.inside.find('|'));
    if (universe != list.inside && list.has_commas() && !has(universe, ","))
      list.inside.remove_prefix(universe.size() + 1);
    if (draft_.rows.empty() || !goes_on(list)) {
      finish("");
      note(before);
      if (!start(list)) {
        if (const auto parameters = parameters_in(list.inside)) announced_ = parameters;
        return;
      }
    }
    if (has_ellipsis(list.inside)) source_.fail_at(list.line, cut_short);
    const bool by_lines = !layout_.commas && trimmed_end(list.before).ends_with('=');
    for (std::string& row : rows_in(list.inside, by_lines))
      draft_.rows.emplace_back(std::move(row), list.line);
    ++layout_.lists;
    source_.monitor().require_memory("the text of a matrix",
                                     layout_.bytes += static_cast<double>(list.inside.size() + 64));
    if (draft_.flat) finish(list.after);
  }

  bool goes_on(const List& list) {
    const std::string_view between = without_coercion(list.before);
    const bool comma = has(between, ",");
    if (!is_all(between, " \t\n\f,") || (!layout_.nested && list.is_heading())) return false;
    if (layout_.nested) return true;
    if (list.has_commas() != layout_.commas &&
        parameters_in(layout_.commas ? draft_.rows.back().first : list.inside))
      return false;
    const auto lines = static_cast<std::size_t>(std::ranges::count(between, '\n') -
                                                std::ranges::count(between, '\f'));
    const std::size_t blanks = std::max<std::size_t>(lines, 1) - 1;
    // Magma puts a comma and a blank line between two matrices, and neither between two rows.
    if (comma && !layout_.commas && (blanks > 0 || (layout_.lists > 1 && !layout_.commas_between)))
      return false;
    layout_.commas_between = comma;
    const BlankLines meaning = fields_.given().blank_lines;
    const bool unfinished = draft_.announced && draft_.rows.size() < draft_.announced->dimension;
    if (meaning == BlankLines::ignore || (meaning == BlankLines::automatic && unfinished))
      return true;
    after_blank_line_ =
        meaning == BlankLines::separate ? blanks > 0 : layout_.spacing.is_wider(blanks);
    if (!after_blank_line_) layout_.spacing.add_row(blanks, list.line);
    return !after_blank_line_;
  }

  bool start(const List& list) {
    const bool first_child = opener_ && is_all(without_coercion(list.before), space);
    const std::string_view context = first_child ? context_ : list.before;
    const std::string_view statement = context.substr(context.rfind(';') + 1);
    const std::string_view lead = trimmed_end(without_coercion(statement));
    const bool of_code = lead.ends_with('|') && has(statement, "Code");
    const bool of_matrix =
        (has(statement, "atrix(") || has(statement, "atrixSpace(")) &&
        !trimmed_end(statement).ends_with(')') &&
        has(",(!\\", trimmed_end(statement).substr(trimmed_end(statement).size() - 1));
    const bool alone =
        is_all(last_line(list.before), " \t\f") && is_all(first_line(list.after), " \t,;>)");
    const bool assigned = lead.ends_with('=');
    if (!(first_child || of_code || of_matrix || alone || assigned) || list.is_other_data() ||
        (!first_child && list.is_heading()))
      return false;

    const bool tuples = Scanner(list.inside).take("(");
    draft_ = {.field = field_,
              .is_source = of_code || of_matrix,
              .announced = std::exchange(announced_, std::nullopt),
              .after_blank_line = std::exchange(after_blank_line_, false)};
    layout_ = {.commas = list.has_commas(),
               .nested = of_code || (first_child && (list.has_commas() || *opener_ == list.line))};
    layout_.doubtful =
        !draft_.is_source && layout_.commas &&
        (first_child ? parameters_in(list.inside) &&
                           std::ranges::any_of(last_line(context_), is_letter) && !assigned
                     : !has(list.inside, ";"));
    if (of_matrix && !first_child && !tuples) {
      draft_.flat = shape_before(statement);
      if (!draft_.flat)
        source_.fail_at(
            list.line,
            "a flat list of entries needs both its numbers of rows and columns before it");
    }
    return true;
  }

  /// What follows a matrix may name its field: "* One(GF(3))", ", GF(3))".
  void finish(std::string_view after) {
    after = first_line(after.substr(0, after.find(';')));
    const auto named = Scanner(after).take("*") || Scanner(after).take(",")
                           ? field_named_in(after, ahead_.first_line)
                           : std::nullopt;
    if (draft_.rows.empty()) {
      if (named && without_field_)
        source_.fail_at(named->line,
                        "the field is named only after a list of matrices: pass --field");
      return;
    }
    layout_.spacing.require_even(source_);
    if (named) draft_.field = *named;
    draft_.is_source = draft_.is_source || (named && !has(after, "order="));
    if (layout_.doubtful && layout_.lists == 1) {
      announced_ = parameters_in(draft_.rows[0].first);
      if (!found_any_) doubtful_.push_back(std::move(draft_));
    } else {
      found_any_ = true;
      without_field_ =
          draft_.field.line == 0 && !fields_.given().field && !has(draft_.rows[0].first, "Z");
      doubtful_.clear();
      ready_.push_back(std::move(draft_));
    }
    draft_ = {};
  }

  Source& source_;
  Fields& fields_;
  Brackets brackets_;
  Piece ahead_;
  bool ended_ = false;

  std::optional<std::size_t> opener_;  // the line of the latest bracket, if it opened
  std::string context_;                // the text before the latest run of such brackets
  FieldStatement field_;
  std::optional<Parameters> announced_;
  bool after_blank_line_ = false;

  PrintedMatrix draft_;
  Layout layout_;
  std::deque<PrintedMatrix> ready_;
  std::vector<PrintedMatrix> doubtful_;  // which count only if the file has nothing else
  bool found_any_ = false;
  bool without_field_ = false;  // the latest matrix
  std::string inferred_;
};

}  // namespace

NextCode printout_reader(Source& source, Fields& fields) {
  return [reader = std::make_shared<PrintoutReader>(source, fields)] { return reader->next(); };
}

}  // namespace codequiv::detail
