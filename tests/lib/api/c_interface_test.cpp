// codequiv.h, under the sanitizers. The tests of the Python package try its answers more widely.
#include <array>
#include <thread>
#include <utility>

#include <codequiv/codequiv.h>

#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace {

class CInterface : public testing::Test {
 protected:
  ~CInterface() override {
    for (codequiv_object* object : objects) codequiv_object_free(object);
    codequiv_result_free(result);
    codequiv_call_free(call);
  }

  codequiv_object** new_object() { return &objects.at(made++); }
  codequiv_result** new_result() {
    codequiv_result_free(std::exchange(result, nullptr));
    return &result;
  }

  codequiv_status dense(const std::vector<std::int16_t>& entries, std::size_t columns) {
    return codequiv_dense(call, entries.data(), "<i2", entries.size() / columns, columns,
                          static_cast<std::ptrdiff_t>(2 * columns), 2, new_object());
  }

  std::vector<std::uint64_t> list(const char* key, std::size_t index = 0) const {
    std::size_t length = 0;
    const std::uint64_t* first = codequiv_list(result, key, index, &length);
    return {first, first + length};
  }

  codequiv_call* call = codequiv_call_new();
  std::array<codequiv_object*, 8> objects{};
  std::size_t made = 0;
  codequiv_result* result = nullptr;
};

TEST_F(CInterface, DecidesAPairAndVerifiesItsMap) {
  ASSERT_EQ(codequiv_set(call, "field", "GF(3)"), CODEQUIV_OK);
  ASSERT_EQ(dense({1, 1, 0}, 3), CODEQUIV_OK);
  ASSERT_EQ(codequiv_sparse(call, 1, 3, 2, std::array<int64_t, 2>{0, 0}.data(),
                            std::array<int64_t, 2>{1, 2}.data(),
                            std::array<int64_t, 2>{-1, 1}.data(), new_object()),
            CODEQUIV_OK);
  ASSERT_EQ(codequiv_equiv(call, objects[0], objects[1], new_result()), CODEQUIV_OK);
  EXPECT_STREQ(codequiv_text(result, "verdict", 0), "inequivalent");
  EXPECT_EQ(codequiv_count(result, "permutation"), 0U);

  ASSERT_EQ(codequiv_set(call, "group", "monomial"), CODEQUIV_OK);
  ASSERT_EQ(codequiv_equiv(call, objects[0], objects[1], new_result()), CODEQUIV_OK);
  int verified = 0;
  ASSERT_EQ(codequiv_verify(call, objects[0], objects[1], 3, list("permutation").data(),
                            list("scalars").data(), 0, nullptr, &verified),
            CODEQUIV_OK);
  EXPECT_EQ(verified, 1);
  ASSERT_EQ(codequiv_classify(call, objects.data(), 2, new_result()), CODEQUIV_OK);
  EXPECT_EQ(list("members"), (std::vector<std::uint64_t>{0, 1}));
}

TEST_F(CInterface, AnObjectOutlivesItsResult) {
  const auto file = testing_support::reference("../../docs/examples/five.txt");
  ASSERT_EQ(codequiv_read(call, file.c_str(), new_result()), CODEQUIV_OK);
  *new_object() = codequiv_take(result, 0);
  EXPECT_EQ(codequiv_take(result, 1), nullptr);
  ASSERT_EQ(codequiv_set(call, "group", "clifford"), CODEQUIV_OK);
  ASSERT_EQ(codequiv_aut(call, objects[0], new_result()), CODEQUIV_OK);
  EXPECT_STREQ(codequiv_text(result, "order", 0), "360");
  ASSERT_EQ(codequiv_canon(call, objects[0], new_result()), CODEQUIV_OK);
  *new_object() = codequiv_take(result, 0);
  ASSERT_EQ(codequiv_entries(call, objects[1], new_result()), CODEQUIV_OK);
  EXPECT_EQ(codequiv_count(result, "rows"), 4U);
}

TEST_F(CInterface, TheDigestIsThatOfTheWords) {
  const auto digest = [&](const std::vector<std::int16_t>& entries) {
    EXPECT_EQ(dense(entries, 3), CODEQUIV_OK);
    EXPECT_EQ(codequiv_digest(call, objects.at(made - 1), new_result()), CODEQUIV_OK);
    return std::string(codequiv_text(result, "digest", 0));
  };
  const std::string even = digest({1, 1, 0, 0, 1, 1});
  EXPECT_EQ(digest({1, 0, 1, 1, 1, 0, 0, 1, 1}), even);
  EXPECT_NE(digest({1, 1, 0, 0, 0, 1}), even);
  ASSERT_EQ(codequiv_set(call, "parity-check", "1"), CODEQUIV_OK);
  EXPECT_EQ(digest({1, 1, 1}), even);
  EXPECT_EQ(codequiv_digest(call, nullptr, new_result()), CODEQUIV_BAD_INPUT);
}

TEST_F(CInterface, SaysWhichOptionsAFunctionIgnores) {
  ASSERT_EQ(dense({1, 1, 0}, 3), CODEQUIV_OK);
  ASSERT_EQ(codequiv_graph(call, 2, nullptr, 0, nullptr, nullptr, nullptr, new_object()),
            CODEQUIV_OK);
  EXPECT_EQ(codequiv_ignored(call, "method", "aut", objects[0]), nullptr);
  EXPECT_EQ(codequiv_ignored(call, "form", "aut", objects[0]), nullptr);
  ASSERT_EQ(codequiv_set(call, "method", "shortening"), CODEQUIV_OK);
  ASSERT_EQ(codequiv_set(call, "form", "2"), CODEQUIV_OK);
  ASSERT_EQ(codequiv_set(call, "group", "monomial"), CODEQUIV_OK);
  EXPECT_NE(codequiv_ignored(call, "method", "aut", objects[0]), nullptr);
  EXPECT_EQ(codequiv_ignored(call, "method", "equiv", objects[0]), nullptr);
  EXPECT_NE(codequiv_ignored(call, "method", "equiv", objects[1]), nullptr);
  EXPECT_NE(codequiv_ignored(call, "form", "equiv", objects[0]), nullptr);
  EXPECT_EQ(codequiv_ignored(call, "form", "canon", objects[0]), nullptr);
  EXPECT_EQ(codequiv_ignored(call, "group", "aut", objects[0]), nullptr);
  EXPECT_NE(codequiv_ignored(call, "group", "aut", objects[1]), nullptr);
  EXPECT_EQ(codequiv_ignored(call, nullptr, "aut", objects[0]), nullptr);
}

TEST_F(CInterface, FaultsAreStatusesWithACause) {
  std::vector<std::int16_t> entries(200, 1);
  entries[170] = 2;
  EXPECT_EQ(dense(entries, 100), CODEQUIV_BAD_INPUT);
  EXPECT_TRUE(testing_support::contains(codequiv_error(call), "row 2, column 71"));
  EXPECT_EQ(objects[0], nullptr);
  EXPECT_EQ(codequiv_set(call, "timeout", "soon"), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_set(call, "colour", "1"), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_set(nullptr, "threads", "1"), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_aut(call, nullptr, new_result()), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_read(call, nullptr, new_result()), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_dense(call, nullptr, "|u1", 2, 2, 2, 1, new_object()), CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_graph(call, 2, nullptr, 1, nullptr, nullptr, nullptr, new_object()),
            CODEQUIV_BAD_INPUT);
  EXPECT_EQ(codequiv_text(nullptr, "verdict", 0), nullptr);
}

TEST_F(CInterface, StopsFromAnotherThread) {
  naive::Random random(1);
  std::vector<std::int16_t> entries(100 * 200);
  for (std::int16_t& entry : entries) entry = static_cast<std::int16_t>(random() % 127);
  ASSERT_EQ(codequiv_set(call, "field", "127"), CODEQUIV_OK);
  ASSERT_EQ(codequiv_set(call, "group", "monomial"), CODEQUIV_OK);
  ASSERT_EQ(dense(entries, 200), CODEQUIV_OK);
  const std::jthread stopper([this] { codequiv_stop(call); });
  EXPECT_EQ(codequiv_aut(call, objects[0], new_result()), CODEQUIV_UNDECIDED);
  EXPECT_EQ(result, nullptr);
}

}  // namespace
