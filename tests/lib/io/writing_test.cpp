// Round trips, the .cqm format, and outputs that are whole or absent.
#include <cstring>

#include <codequiv/codequiv.hpp>

#include "lib/io/formats/xxh64.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace codequiv {
namespace {

namespace fs = std::filesystem;
using testing_support::contents_of;
using testing_support::fails_with;
using testing_support::reference;
using testing_support::Scratch;

std::uint64_t xxh64(std::span<const std::uint64_t> words, std::size_t cut = 0) {
  detail::Xxh64 hash;
  hash.update(words.first(cut));
  hash.update(words.subspan(cut));
  return hash.digest();
}

TEST(Xxh64, MatchesXxhsumHoweverTheStreamIsCut) {
  const std::vector<std::pair<std::size_t, std::uint64_t>> digests{
      {0, 0xef46db3751d8e999}, {1, 0x9f29cb17a2a49995}, {3, 0x8673d04bb0d2db8e},
      {4, 0x35ce7be052f13b11}, {7, 0x5e3fe983b86d53f7}, {9, 0x527945ff63777dfe},
      {64, 0xdc845123163da6ec}};
  for (const auto& [count, digest] : digests) {
    std::vector<std::uint64_t> words(count);
    for (std::size_t i = 0; i < count; ++i) words[i] = i * 0x9e3779b97f4a7c15 + 1;
    for (std::size_t cut = 0; cut <= count; ++cut) EXPECT_EQ(xxh64(words, cut), digest);
  }
}

TEST(Writing, RowsSurviveTextAndCqmOverEveryField) {
  const Scratch scratch;
  naive::Random random(1);
  auto fields = naive::sample_fields();
  fields.push_back(Field::parse("9", "x^2+1"));
  for (const Field& field : fields) {
    for (const char* name : {"a.txt", "a.cqm"}) {
      for (const std::size_t length : {1U, 67U}) {
        const Matrix rows = naive::random_matrix(field, 5, length, random);
        write_code(scratch / name, {rows});
        EXPECT_EQ(read_presentation(scratch / name).matrix, rows);
      }
    }
  }
}

TEST(Writing, CodesSurviveEveryFormatFromEitherPresentation) {
  const Scratch scratch;
  naive::Random random(2);
  for (const std::size_t rows : {0U, 10U, 400U}) {
    for (const bool parity_check : {false, true}) {
      const Presentation code{naive::sparse_matrix(Field(), rows, 70, 5, random), parity_check};
      for (const Format format : {Format::text, Format::cqm, Format::alist}) {
        write_code(scratch / "unnamed", code, format);
        EXPECT_EQ(read_code(scratch / "unnamed"), Code(code));
      }
    }
  }
  EXPECT_TRUE(fails_with<FileError>(
      [&] { write_code(scratch / "a.alist", {Matrix(Field(3), 1, 2)}); }, "holds a binary code"));
}

TEST(StoredFiles, OpenAndAreWrittenAgainByteForByte) {
  const Scratch scratch;
  const Matrix hamming(
      Field(),
      {{1, 0, 1, 1, 0, 0, 0}, {0, 1, 0, 1, 1, 0, 0}, {0, 0, 1, 0, 1, 1, 0}, {0, 0, 0, 1, 0, 1, 1}});
  const Matrix gf9(Field::parse("9", "x^2+1"), {{1, 0, 8}, {3, 5, 7}});
  for (const std::string name :
       {"hamming.txt", "hamming.cqm", "hamming.alist", "gf9.txt", "gf9.cqm"}) {
    const Matrix& rows = name.starts_with("gf9") ? gf9 : hamming;
    EXPECT_EQ(read_code(reference("stored/" + name)), Code(rows)) << name;
    write_code(scratch / name, {rows});
    EXPECT_EQ(contents_of(scratch / name), contents_of(reference("stored/" + name))) << name;
  }
}

TEST(Cqm, EveryCutAndEveryFlippedBitIsRefused) {
  const Scratch scratch;
  const std::string good = contents_of(reference("stored/gf9.cqm"));
  for (std::size_t i = 0; i < good.size(); ++i) {
    EXPECT_TRUE(fails_with<FileError>([&] { read_code(scratch.write("a.cqm", good.substr(0, i))); },
                                      "a.cqm: the file is cut off"));
    for (int bit = 0; bit < 8; ++bit) {
      std::string bad = good;
      bad[i] = static_cast<char>(bad[i] ^ 1 << bit);
      EXPECT_THROW(read_code(scratch.write("a.cqm", bad)), FileError) << i;
    }
  }
  EXPECT_TRUE(
      fails_with<FileError>([&] { read_code(scratch.write("a.cqm", good + "x")); }, "more data"));
}

TEST(Cqm, WrongContentUnderRightChecksumsIsRefused) {
  const Scratch scratch;
  const auto with_word = [&](std::size_t index, std::uint64_t value) {
    std::string bytes = contents_of(reference("stored/gf9.cqm"));
    std::vector<std::uint64_t> words(bytes.size() / 8);
    std::memcpy(words.data(), bytes.data(), bytes.size());
    words[index] = value;
    words[7] = xxh64(std::span(words).first(7));
    words[10] = xxh64(std::span(words).subspan(8, 2));
    std::memcpy(bytes.data(), words.data(), bytes.size());
    return [file = scratch.write("a.cqm", bytes)] { read_code(file); };
  };
  EXPECT_TRUE(fails_with<FileError>(with_word(1, 2), "version 2"));
  EXPECT_TRUE(fails_with<FileError>(with_word(2, 4), "names no field"));
  EXPECT_TRUE(fails_with<FileError>(with_word(3, UINT64_MAX), "names no field"));
  EXPECT_TRUE(fails_with<FileError>(with_word(4, 2), "reducible"));
  EXPECT_TRUE(fails_with<FileError>(with_word(5, UINT64_MAX), "the limit of 2^26"));
  EXPECT_TRUE(fails_with<FileError>(with_word(6, UINT64_MAX), "the limit of 2^26"));
  EXPECT_TRUE(fails_with<FileError>(with_word(9, 9), "row 2 has an entry outside GF(9)"));
  EXPECT_TRUE(fails_with<FileError>(with_word(8, 1 << 24), "row 1"));
}

TEST(Writing, AStopLeavesTheOldFileAndNothingElse) {
  const Scratch scratch;
  const fs::path file = scratch.write("a.txt", "old");
  std::stop_source stop;
  const Options options{.stop = stop.get_token(),
                        .progress = [&](const Progress&) { stop.request_stop(); }};
  EXPECT_THROW(write_code(file, {Matrix(Field(), 9, 9)}, std::nullopt, options), Stopped);
  EXPECT_EQ(contents_of(file), "old");
  EXPECT_EQ(scratch.file_count(), 1U);
}

TEST(Writing, KeepsLinksAndPermissions) {
  const Scratch scratch;
  const fs::path file = scratch.write("a.txt", "old");
  const auto private_file = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(file, private_file);
  fs::create_symlink(file, scratch / "link");
  write_code(scratch / "link", {Matrix(Field(), {{1, 0}})});
  EXPECT_TRUE(fs::is_symlink(scratch / "link"));
  EXPECT_EQ(contents_of(file), "# field 2\n10\n");
  EXPECT_EQ(fs::status(file).permissions(), private_file);
  EXPECT_TRUE(
      fails_with<FileError>([&] { write_code(scratch / "no/a.txt", {Matrix(Field(), 1, 1)}); },
                            "no/a.txt: cannot write: No such file"));
}

TEST(Writing, FollowsALinkToAFileThatIsNotThereYet) {
  const Scratch scratch;
  fs::create_symlink("target", scratch / "middle");
  fs::create_symlink("middle", scratch / "link");
  write_code(scratch / "link", {Matrix(Field(), {{1, 0}})});
  EXPECT_TRUE(fs::is_symlink(scratch / "link") && fs::is_symlink(scratch / "middle"));
  EXPECT_EQ(contents_of(scratch / "target"), "# field 2\n10\n");
  fs::create_symlink("loop", scratch / "loop");
  EXPECT_THROW(write_code(scratch / "loop", {Matrix(Field(), 1, 1)}), FileError);
}

}  // namespace
}  // namespace codequiv
