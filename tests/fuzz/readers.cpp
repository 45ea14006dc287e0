// Feeds one reader, named by --reader=. Any exception but an InputError is a finding, as is a crash.
#include <sstream>
#include <string_view>

#include "conversion.hpp"
#include "porism/porism.hpp"

namespace {

std::string_view reader;

void read_all(const std::string& text, porism::InputFormat format) {
  std::istringstream input(text);
  porism::import::Reader entries(input, "fuzz", format);
  entries.split_long_theorems();
  while (std::optional<porism::import::Entry> entry = entries.next()) {
    try {
      porism::converted(*std::move(entry), {.timeout_seconds = 0.2});
    } catch (const porism::InputError& error) {
      porism::render(error.diagnostic());
    }
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer's signature
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  constexpr std::string_view flag = "--reader=";
  for (const std::string_view argument : std::span(*arguments, static_cast<std::size_t>(*count))) {
    if (argument.starts_with(flag)) reader = argument.substr(flag.size());
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using porism::InputFormat;
  const std::string text(reinterpret_cast<const char*>(data), size);
  try {
    if (reader == "proof") {
      porism::verify(text, {.timeout_seconds = 0.2});
    } else {
      read_all(text, reader == "geo"             ? InputFormat::geo
                     : reader == "alphageometry" ? InputFormat::alphageometry
                     : reader == "gclc"          ? InputFormat::gclc
                     : reader == "geogebra"      ? InputFormat::geogebra
                     : reader == "smt2"          ? InputFormat::smt2
                                                 : InputFormat::detect);
    }
  } catch (const porism::InputError& error) {
    porism::render(error.diagnostic());
  }
  return 0;
}
