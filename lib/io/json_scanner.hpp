#pragma once

#include <set>

#include "lib/io/source.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {

/// JSON, a token at a time. Every failure names the source's line.
class JsonScanner {
 public:
  static constexpr int end_of_file = -1;

  /// `what` is a literal that names the document in messages. The source must outlive this.
  JsonScanner(Source& source, std::string_view what) : source_(source), what_(what) {}

  /// An object: member(name) must take the value of each. Returns the names, none of which may
  /// come twice.
  std::set<std::string> members(const std::function<void(const std::string&)>& member) {
    std::set<std::string> seen;
    sequence('{', '}', [&] {
      const std::string name = key();
      if (!seen.insert(name).second) source_.fail(quote(name) + " is given twice");
      member(name);
    });
    return seen;
  }

  /// The next character that is not white space. No token spans lines.
  int peek() {
    while ((line_ = trim(line_)).empty()) {
      const auto line = source_.next_line();
      if (!line) return end_of_file;
      line_ = *line;
    }
    return static_cast<unsigned char>(line_[0]);
  }

  [[noreturn]] void fail_expecting(const std::string& what) {
    if (peek() == end_of_file) source_.fail("the JSON is cut off before " + what);
    source_.fail("expected " + what + " of " + std::string(what_) + ", not " + quote(line_));
  }

  bool take(char c) {
    if (peek() != c) return false;
    line_.remove_prefix(1);
    return true;
  }

  void expect(char c) {
    if (!take(c)) fail_expecting(quote({&c, 1}));
  }

  void sequence(char open, char close, const std::function<void()>& item) {
    expect(open);
    if (take(close)) return;
    do {
      item();
    } while (take(','));
    expect(close);
  }

  /// With its escapes as they are written.
  std::string string() {
    expect('"');
    std::size_t length = 0;
    while (length < line_.size() && line_[length] != '"') length += line_[length] == '\\' ? 2U : 1U;
    if (length >= line_.size()) source_.fail("a string does not end");
    std::string text(line_.substr(0, length));
    line_.remove_prefix(length + 1);
    return text;
  }

  std::string key() {
    std::string name = string();
    expect(':');
    return name;
  }

  /// A number, true, false or null.
  std::string_view literal() {
    peek();
    const std::string_view word = line_.substr(0, line_.find_first_of(" \t,:[]{}\""));
    if (word.empty()) fail_expecting("a value");
    line_.remove_prefix(word.size());
    return word;
  }

  std::uint64_t number(const std::string& name) {
    const std::string_view word = literal();
    if (const auto value = to_number(word)) return *value;
    source_.fail(quote(word) + " in the " + name + " is not a natural number");
  }

  void skip_value(int depth = 1) {
    if (depth > deepest_nesting) source_.fail("the JSON is nested more than 64 deep");
    if (peek() == '{') {
      sequence('{', '}', [&] {
        key();
        skip_value(depth + 1);
      });
    } else if (peek() == '[') {
      sequence('[', ']', [&] { skip_value(depth + 1); });
    } else if (peek() == '"') {
      string();
    } else {
      literal();
    }
  }

 private:
  static constexpr int deepest_nesting = 64;

  Source& source_;
  std::string_view what_;
  std::string_view line_;  // what is left of the latest one
};

}  // namespace codequiv::detail
