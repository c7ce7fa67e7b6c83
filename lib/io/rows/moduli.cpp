#include "lib/io/rows/moduli.hpp"

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using Form = ModulusMention::Kind;

std::uint64_t degree_of(const ModulusMention& modulus) {
  return modulus.polynomial ? std::min<std::uint64_t>(modulus.polynomial->degree(), 64) : 0;
}

std::string text_of(const ModulusMention& modulus, const Field& field) {
  const std::uint64_t p = field.characteristic();
  return modulus.polynomial.value_or(polynomial_of_digits(modulus.digits, p)).text_modulo(p);
}

/// None, if the text is no modulus for a field of that order.
std::optional<Field> field_with(const std::string& text, const Field& standard) {
  try {
    return Field::parse(standard.name(), text);
  } catch (const std::invalid_argument&) {
    return std::nullopt;
  }
}

}  // namespace

void Moduli::note(const Mention& mention) {
  Note note{*mention.modulus, mention.order, mention.in_program,
            mention.words,    mention.line,  matrices_};
  // A program's output follows the question: "F.modulus()", then the polynomial.
  if (note.modulus.kind == Form::possible && !notes_.empty() &&
      notes_.back().modulus.kind == Form::unreadable && notes_.back().order.empty() &&
      notes_.back().line + 2 >= note.line) {
    notes_.pop_back();
    note.modulus.kind = Form::stated;
  }
  std::erase_if(notes_, [&](const Note& old) {
    return old.order == note.order && old.modulus.kind == note.modulus.kind &&
           degree_of(old.modulus) == degree_of(note.modulus);
  });
  if (notes_.size() == 1000) refuse(note, "is about one of too many fields");
  notes_.push_back(std::move(note));
}

/// The latest first.
std::vector<const Moduli::Note*> Moduli::notes_on(const Field& field) const {
  std::vector<const Note*> found;
  for (const Note& note : notes_) {
    const std::uint64_t degree = degree_of(note.modulus);
    // One that is called the modulus, right before the matrix, must fit.
    const bool insists = note.matrices == matrices_ && note.words.starts_with("modulus");
    if (note.order.empty() ? degree == 0 || degree == field.degree() || insists
                           : to_number(note.order) == field.order())
      found.push_back(&note);
  }
  std::ranges::reverse(found);
  return found;
}

Moduli::Choice Moduli::choose(const Field& standard, bool settled) const {
  return choose_among(notes_on(standard), standard, settled);
}

Moduli::Choice Moduli::afterthought(const Field& standard, bool at_end, bool settled) const {
  auto notes = notes_on(standard);
  std::erase_if(notes, [&](const Note* note) {
    return note->matrices != matrices_ || note->in_program || (!at_end && !note->order.empty());
  });
  return choose_among(notes, standard, settled);
}

Moduli::Choice Moduli::choose_among(const std::vector<const Note*>& notes, const Field& standard,
                                    bool settled) const {
  const auto kind = [](const Note* note) { return note->modulus.kind; };
  const auto found = std::ranges::find(notes, Form::stated, kind);
  const Note* const stated = found == notes.end() ? nullptr : *found;
  const std::string text = stated != nullptr ? text_of(stated->modulus, standard) : "";
  const auto field = stated != nullptr ? field_with(text, standard) : standard;
  for (const Note* note : notes) {
    const bool beside = stated != nullptr && note->matrices == stated->matrices;
    const bool later = stated == nullptr || std::ranges::find(notes, note) < found;
    // GF(4) has but one modulus.
    if (settled || standard.order() == 4 || note == stated) continue;
    if (kind(note) == Form::unreadable && later && (!beside || !note->order.empty()))
      refuse(*note, "states a modulus that cannot be read");
    if (kind(note) == Form::omitted && later && field != standard &&
        !(beside && stated->order.empty()))
      refuse(*note, "leaves out the modulus of line " + std::to_string(stated->line));
    if (kind(note) == Form::stated && beside && (note->order.empty() || stated->order.empty()) &&
        field_with(text_of(note->modulus, standard), standard) != field)
      refuse(*stated, "is not the modulus of line " + std::to_string(note->line));
    if (kind(note) == Form::possible && later && !beside && field &&
        field_with(text_of(note->modulus, standard), standard).value_or(*field) != field)
      refuse(*note, "may be the modulus");
  }
  return {text, stated != nullptr ? stated->line : 0};
}

void Moduli::refuse(const Note& note, const std::string& cause) const {
  source_.fail_at(note.line, quote(note.words) + " " + cause +
                                 ": give the field's polynomial by --field and --modulus");
}

}  // namespace codequiv::detail
