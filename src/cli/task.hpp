// What a worker is asked, and what it answers.
#pragma once

#include <memory>
#include <string>

#include "cli/printer.hpp"
#include "import/reader.hpp"

namespace porism::cli {

/// One claim. The claims of a theorem are only estimated until it is read, so there may be no such claim.
struct Task {
  std::shared_ptr<const import::Entry> theorem;
  /// Of its printout in the output.
  std::uint64_t position = 0;
  /// Of the theorem in the input.
  std::uint64_t index = 0;
  std::size_t claim = 0;
  /// Why a worker died of this task, which is then only to be reported; or empty.
  std::string loss;
  double seconds_lost = 0;

  /// The last task of a theorem goes on to any claims that the estimate missed.
  [[nodiscard]] bool is_followed(std::size_t claim_count) const {
    return claim + 1 >= theorem->claims && claim + 1 < claim_count;
  }
};

struct Reply {
  Printout printout;
  /// Of the theorem; 0 if it cannot be read.
  std::size_t claim_count = 0;
  double seconds = 0;
};

}  // namespace porism::cli
