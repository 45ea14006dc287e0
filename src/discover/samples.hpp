// A few random figures of a construction, in floating point. They only suggest what to prove.
#pragma once

#include <complex>
#include <string>
#include <vector>

#include "lang/theorem.hpp"

namespace porism::discover {

using Xy = std::complex<double>;

struct Samples {
  struct Figure {
    std::vector<Xy> points;
    /// Two points of each named line.
    std::vector<std::array<Xy, 2>> lines;
  };
  std::vector<lang::SymbolId> points;
  std::vector<lang::SymbolId> lines;
  /// Each is about 1 in size.
  std::vector<Figure> figures;
};

/// The statements that build the figure, without claims, queries and places.
std::string construction_script(const lang::Theorem& theorem);

/// Needs an arith::Meter. Throws slp::Unsupported if no figure is found.
Samples sample(const lang::Theorem& theorem, const Options& options);

}  // namespace porism::discover
