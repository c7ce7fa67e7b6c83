// Matrices in brackets, as Magma, GAP, Sage and NumPy print and read them, amid other text.
//
// A *list* is a pair of brackets with none inside. It starts a matrix if it stands where a row
// would: first within a bracket or on its line, after a label or "=", or in a constructor. From
// there on every list is a row and must parse as one, for as long as only separators, labels and
// remarks come between them. All other text, and every other list, goes to Fields and LostRows.
#include <deque>
#include <utility>

#include "lib/io/formats/formats.hpp"
#include "lib/io/printouts/brackets.hpp"
#include "lib/io/printouts/printed_matrix.hpp"
#include "lib/io/prose/lost_rows.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/rows/labels.hpp"
#include "lib/io/rows/spacing.hpp"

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

/// The statement that the text ends in: from a semicolon on, or from a line break that no round
/// bracket or "=" bridges.
std::string_view last_statement(std::string_view text) {
  text = text.substr(text.rfind(';') + 1);
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth = std::max(0, depth + (text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0));
    if (text[at] == '\n' && depth == 0) start = at + 1;
  }
  return text.substr(start);
}

/// Whether "=" comes last, but for MATLAB's "..." and calls such as "gf(".
bool ends_in_assignment(std::string_view lead) {
  lead = trimmed_end(lead, " \t\n\f.");
  return lead.ends_with('=') || (lead.ends_with('(') && has(last_line(lead), "="));
}

class PrintoutReader {
 public:
  PrintoutReader(Source& source, Fields& fields)
      : source_(source),
        fields_(fields),
        lost_(source),
        brackets_(source),
        ahead_(brackets_.next()) {}

  /// A matrix is held back until the text after it has been seen.
  std::optional<CodeRecord> next() {
    while (!ended_ && (ready_.empty() || (ready_.size() == 1 && !started_))) step();
    if (ready_.empty()) return std::nullopt;
    CodeRecord record = std::move(ready_.front());
    ready_.pop_front();
    return record;
  }

 private:
  /// How the matrix in hand is laid out.
  struct Layout {
    bool commas = false;    ///< Between entries.
    bool nested = false;    ///< Its own brackets or a constructor say where it ends.
    bool doubtful = false;  ///< If it stays one list, it may be some other result.
    bool assigned = false;
    std::string statement = {};  ///< Up to its first bracket.
    std::size_t first_line = 0;
    std::string first_list = {};
    std::size_t lists = 0;
    bool commas_between = false;
    Spacing spacing = {};
    RowLabels labels = {};
    double bytes = 0;
  };

  /// A lone list, which counts only if the file has nothing else.
  struct Doubtful {
    std::optional<CodeRecord> record;
    std::exception_ptr fault;
    std::string text;
    std::size_t line;
    Domain domain = {};
  };

  void step() {
    const Stretch before = std::exchange(ahead_, brackets_.next());
    if (started_ && has_ellipsis(first_word(before.text))) source_.fail_at(before.line, cut_short);
    if (before.opens() && ahead_.closes()) {
      const Stretch inside = std::exchange(ahead_, brackets_.next());
      read_list(before, inside);
      opener_.reset();
      return;
    }
    const bool closes_matrix = before.closes() && is_all(before.text, " \t\n\f,;");
    if (started_ && layout_.nested && before.in_square && !closes_matrix && !has(before.text, ">"))
      refuse_mixed_list(before.first_line);
    if (closes_matrix) note(before);
    finish(closes_matrix ? ahead_.text : before.text);
    if (!closes_matrix) note(before);
    if (before.closes()) refuse_late_field(ahead_);
    if (before.opens() && !opener_) context_ = before.text;
    opener_ = before.opens() ? std::optional(before.line) : std::nullopt;
    if (before.bracket == 0) end();
  }

  void end() {
    ended_ = true;
    fields_.look_back(true);
    for (Doubtful& lone : doubtful_) {
      if (lone.fault) std::rethrow_exception(lone.fault);
      lost_.matrix(count_entries(row_in(lone.text)), lone.domain);
      ready_.push_back(std::move(*lone.record));
    }
  }

  static std::string_view first_word(std::string_view text) {
    return text.substr(std::min(text.size(), text.find_first_not_of(" \t\n\f,")), 3);
  }

  /// Hands over text that holds no rows, and the comments in it, in their order.
  void note(const Stretch& piece) {
    if (piece.comments.empty() && is_all(piece.text, " \t\n\f,")) return;
    std::size_t done = 0;
    std::size_t line = piece.first_line;
    const auto up_to = [&](std::size_t end) {
      const std::string_view text = std::string_view(piece.text).substr(done, end - done);
      fields_.note(text, line);
      lost_.pass_over(text, line);
      line += static_cast<std::size_t>(std::ranges::count(text, '\n'));
      done = end;
    };
    for (const Stretch::Comment& comment : piece.comments) {
      up_to(comment.offset);
      fields_.note_comment(comment.text, comment.line);
    }
    up_to(piece.text.size());
    if (has(lower_case(piece.text), "check"))
      announced_.reset();  // a parity-check matrix may follow
  }

  void read_list(const Stretch& before, const Stretch& inside) {
    List list{before.text, inside.text, ahead_.text, before.line};
    // Magma may name the field first: "[GF(7) | 1, 0]".
    std::string_view universe = list.inside.substr(0, list.inside.find('|'));
    if (universe == list.inside || !list.has_commas() || has(universe, ",") ||
        !has_any(universe, "F K Q ("))
      universe = {};
    list.inside.remove_prefix(universe.empty() ? 0 : universe.size() + 1);
    const bool is_next_row = started_ && goes_on(list);
    if (!is_next_row) finish(before.text);
    note(before);
    if (!universe.empty()) fields_.note("(" + std::string(universe) + ")", list.line);
    for (const auto& comment : inside.comments) fields_.note_comment(comment.text, comment.line);
    if (before.in_square && is_beside_other_items(list)) refuse_mixed_list(list.line);
    if (is_next_row || start(list)) return add(list);
    if (const auto parameters = parameters_in(list.inside)) announced_ = parameters;
    pass_over(list.inside, list.line);
  }

  /// Within square brackets: "[eye(2) [1 1; 1 0]]", "[v, [1, 0]]". Magma's tuples are no such
  /// items.
  bool is_beside_other_items(const List& list) const {
    const bool follows_item = opener_ && !is_all(without_coercion(list.before), space) &&
                              !has(list.before, "<") && !list.is_heading();
    return (has(list.inside, ";") || (follows_item && list.has_commas())) && !list.is_other_data();
  }

  [[noreturn]] void refuse_mixed_list(std::size_t line) const {
    source_.fail_at(line,
                    "these brackets hold something else beside rows, and nothing is evaluated: "
                    "save the result instead");
  }

  void pass_over(std::string_view list, std::size_t line) {
    fields_.note(list, line);
    if (is_of_pairs_or_cycles(list)) return;
    std::string text = "list [" + std::string(list) + "]";
    std::ranges::replace(text, '\n', ' ');
    lost_.pass_over(has(list, ",") && !has(list, ";") ? "weights " + text : text, line);
  }

  void add(const List& list) {
    if (layout_.lists++ == 0) layout_.first_list = list.inside;
    const Breaks breaks =
        layout_.nested || draft_.flat ? Breaks::wrap : breaks_of(list.inside, false);
    const std::size_t rows_before = draft_.rows.size();
    add_rows(list.inside, breaks, list.line);
    source_.monitor().require_memory("the text of a matrix",
                                     layout_.bytes += static_cast<double>(list.inside.size() + 64));
    if (!layout_.nested && (draft_.flat || draft_.rows.size() > rows_before + 1))
      finish(list.after);
  }

  Breaks breaks_of(std::string_view list, bool alone) const {
    const bool is_matlab =
        brackets_.has_percent_comments() || is_m_file_ || (has(list, "...\n") && layout_.assigned);
    return breaks_in(list, layout_.assigned && layout_.lists == 1, is_matlab, alone);
  }

  void add_rows(std::string_view list, Breaks breaks, std::size_t line) {
    for (auto& [row, offset] : rows_in(list, breaks)) {
      if (has_ellipsis(row)) source_.fail_at(line + offset, cut_short);
      draft_.rows.emplace_back(std::move(row), line + offset);
    }
  }

  /// The text between two rows, without a remark after the first and a label before the second.
  std::string between_rows(const List& list) const {
    const std::string_view text = without_coercion(list.before);
    const std::size_t first_break = text.find('\n');
    if (first_break == std::string_view::npos) return std::string(text);
    const std::string_view end = first_line(text);
    const bool is_remark = is_wordy(end) && !has_any(end, "; > = {");
    const std::size_t last =
        list.label().empty() || layout_.nested ? text.size() : text.rfind('\n') + 1;
    return std::string(is_remark ? "" : end) += text.substr(first_break, last - first_break);
  }

  bool goes_on(const List& list) {
    const std::string between = between_rows(list);
    const bool comma = has(between, ",");
    if (layout_.nested) {
      if (is_all(between, " \t\n\f,;")) return true;
      if (!has_any(between, "> )")) lost_.refuse(list.before, list.line);
    }
    if (!is_all(between, " \t\n\f,") || list.is_heading() || has(list.inside, ";") ||
        is_of_pairs_or_cycles(list.inside))
      return false;
    if (list.has_commas() != layout_.commas &&
        parameters_in(layout_.commas ? layout_.first_list : list.inside))
      return false;
    const auto lines = static_cast<std::size_t>(std::ranges::count(between, '\n') -
                                                std::ranges::count(between, '\f'));
    const std::size_t blanks = std::max<std::size_t>(lines, 1) - 1;
    // Magma puts a comma and a blank line between two matrices, and neither between two rows.
    if (comma && !layout_.commas && (blanks > 0 || (layout_.lists > 1 && !layout_.commas_between)))
      return false;
    layout_.commas_between = comma;
    return !ends_at_blank_lines(blanks, list.line) &&
           layout_.labels.admits(list.label(), source_, list.line);
  }

  bool ends_at_blank_lines(std::size_t blanks, std::size_t line) {
    const BlankLines meaning = fields_.given().blank_lines;
    const bool unfinished = draft_.announced && draft_.rows.size() < draft_.announced->dimension;
    if (meaning == BlankLines::ignore || (meaning == BlankLines::automatic && unfinished))
      return false;
    after_blank_line_ =
        meaning == BlankLines::separate ? blanks > 0 : layout_.spacing.is_wider(blanks);
    if (!after_blank_line_) layout_.spacing.add_row(blanks, line);
    return after_blank_line_;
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
    const bool leads_line = is_all(last_line(list.before), " \t\f") || !list.label().empty();
    const bool assigned = ends_in_assignment(lead);
    const bool has_rows = has(list.inside, ";") || Scanner(list.inside).take("(");
    if (!(first_child || of_code || of_matrix || leads_line || assigned || has_rows) ||
        list.is_other_data() || (!first_child && list.is_heading()))
      return false;

    draft_ = {.is_source = of_code || of_matrix,
              .announced = std::exchange(announced_, std::nullopt),
              .after_blank_line = std::exchange(after_blank_line_, false)};
    layout_ = {.commas = list.has_commas(),
               .nested = of_code || (first_child && (list.has_commas() || *opener_ == list.line)),
               .assigned = assigned && !lead.ends_with(":="),
               .statement = std::string(last_statement(context)),
               .first_line = list.line};
    layout_.labels.admits(assigned && !first_child ? "=" : list.label(), source_, list.line);
    layout_.doubtful =
        !draft_.is_source && layout_.commas &&
        (!first_child || (parameters_in(list.inside) &&
                          std::ranges::any_of(last_line(context_), is_letter) && !assigned));
    if (of_matrix && !first_child && !Scanner(list.inside).take("(") && !has(list.inside, ";"))
      draft_.flat = shape_of_flat_list(statement, list.line);
    return started_ = true;
  }

  Parameters shape_of_flat_list(std::string_view statement, std::size_t line) const {
    if (const auto shape = shape_before(statement)) return *shape;
    source_.fail_at(line,
                    "a flat list of entries needs both its numbers of rows and columns before it");
  }

  /// What follows a matrix may name its field: "* One(GF(3))", ", GF(3))", " mod 3".
  std::optional<std::string> field_after(std::string_view after) const {
    after = first_line(after.substr(0, after.find(';')));
    if (trimmed_end(layout_.statement).ends_with("gf(")) return "=gf(G" + std::string(after);
    if (trimmed_end(layout_.statement).ends_with("mod(")) return "mod(G" + std::string(after);
    if (Scanner(after).take("*") || Scanner(after).take(",")) return std::string(after);
    return std::nullopt;
  }

  void refuse_late_field(const Stretch& piece) {
    const auto text = without_field_ ? field_after(piece.text) : std::nullopt;
    if (text && has_any(*text, "Z( GF("))
      source_.fail_at(piece.first_line,
                      "the field is named only after a list of matrices: pass --field");
  }

  void finish(std::string_view after) {
    if (!std::exchange(started_, false)) return;
    if (layout_.lists == 1 && !layout_.nested && !draft_.flat) split_lone_list();
    if (draft_.rows.empty()) return;
    layout_.spacing.require_even(source_);
    const std::size_t line = layout_.first_line;
    if (const auto text = field_after(after); text && fields_.note(*text, ahead_.first_line))
      draft_.is_source = draft_.is_source || !has_any(*text, "order= gf( \"");
    const bool is_heading = !draft_.is_source &&
                            List{"", layout_.first_list, after, line}.is_heading() &&
                            !Scanner(after).take("*") && !Scanner(after).take(",");
    if ((layout_.doubtful || is_heading) && draft_.rows.size() == 1) return keep_in_doubt();
    if (const auto name =
            operation_on(layout_.statement, first_line(after.substr(0, after.find(';'))))) {
      source_.fail_at(line, "the matrix is part of an expression, with " + quote(*name) +
                                ", and nothing is evaluated: save the result instead");
    }
    for (const Doubtful& lone : std::exchange(doubtful_, {})) pass_over(lone.text, lone.line);
    found_any_ = true;
    without_field_ = !fields_.is_named() && !has(draft_.rows[0].first, "Z");
    fields_.look_back(false);
    const Domain domain = draft_.domain(source_, fields_, inferred_);
    fields_.use(domain, line);
    ready_.push_back(record_of_draft(domain));
  }

  void split_lone_list() {
    const Breaks breaks = breaks_of(layout_.first_list, true);
    if (breaks == Breaks::open) {
      source_.fail_at(layout_.first_line,
                      "the lines of this list may be rows, or parts of one row: end each row with "
                      "a semicolon, or write the one row on one line");
    }
    draft_.rows.clear();
    add_rows(layout_.first_list, breaks, layout_.first_line);
  }

  CodeRecord record_of_draft(const Domain& domain, bool is_sure = true) {
    RowCollector rows = draft_.read(source_, domain);
    if (is_sure) lost_.matrix(rows.columns(), domain);
    CodeRecord record = std::move(rows).finish(layout_.first_line);
    record.after_blank_line = draft_.after_blank_line;
    return record;
  }

  void keep_in_doubt() {
    announced_ = parameters_in(draft_.rows[0].first);
    if (found_any_) return pass_over(layout_.first_list, layout_.first_line);
    Doubtful& lone =
        doubtful_.emplace_back(Doubtful{{}, {}, layout_.first_list, layout_.first_line});
    try {
      std::string inferred;
      lone.domain = draft_.domain(source_, fields_, inferred);
      lone.record = record_of_draft(lone.domain, false);
    } catch (const FileError&) {
      lone.fault = std::current_exception();
    }
  }

  Source& source_;
  Fields& fields_;
  LostRows lost_;
  Brackets brackets_;
  Stretch ahead_;
  bool is_m_file_ = source_.path().extension() == ".m";
  bool ended_ = false;

  std::optional<std::size_t> opener_;  // the line of the latest bracket, if it opened
  std::string context_;                // the text before the latest run of such brackets
  std::optional<Parameters> announced_;
  bool after_blank_line_ = false;

  bool started_ = false;
  PrintedMatrix draft_;
  Layout layout_;
  std::deque<CodeRecord> ready_;
  std::vector<Doubtful> doubtful_;
  bool found_any_ = false;
  bool without_field_ = false;  // the latest matrix
  std::string inferred_;
};

}  // namespace

NextCode printout_reader(Source& source, Fields& fields) {
  return [reader = std::make_shared<PrintoutReader>(source, fields)] { return reader->next(); };
}

}  // namespace codequiv::detail
