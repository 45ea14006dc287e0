#pragma once

#include <vector>

#include "lang/theorem.hpp"

namespace porism::locus {

/// The indices of the theorem's `locus` statements.
std::vector<std::size_t> locus_statements(const lang::Theorem& theorem);

/// Whether the tracer is a pair of declared numbers, so that the script is a system of equations.
bool traces_numbers(const lang::Theorem& theorem, std::size_t statement);

/// Those that the `moving` of a `locus` line does not name; none if it has no `moving`.
std::vector<lang::SymbolId> held_symbols(const lang::Theorem& theorem, std::size_t statement);

/// By symbol: what neither the tracer nor an `assume` depends on. A stray free point would make
/// every fibre infinite, and a stray step would make holes.
std::vector<bool> unneeded_symbols(const lang::Theorem& theorem, std::size_t statement);

}  // namespace porism::locus
