// Prints stored/turns.txt. It must be linked with release 0.2.0, after log_turns.patch has made
// that tell its turns.
#include <iostream>

#include "tests/support/subjects.hpp"

int main() {
  for (const auto& subject : testing_support::method_subjects()) {
    for (const unsigned form : subject.quick_forms()) std::cout << subject.record(form);
  }
  return 0;
}
