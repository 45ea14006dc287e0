#include "prover/strategy/table.hpp"

#include <array>

namespace porism::prover {
namespace {

using enum Row::Chance;

// clang-format off
constexpr std::array claim_rows{
    //  name                          method                          chance     real   round  share
    Row{"zero test",                  zero_test,                      used,      false, 0,     unlimited},
    Row{"first figures",              first_figures,                  as_wanted, false, 0,     unlimited},
    Row{"zero test with premises",    zero_test_with_premises,        used,      false, 0,     16},
    Row{"every figure",               every_figure,                   as_wanted, false, 0,     16},
    Row{"short search",               short_search,                   as_wanted, false, 0,     16},
    Row{"degenerate family",          nullptr,                        as_wanted, false, 0,     4},
    Row{"certain cases on signs",     cases_on_signs,                 avoided,   false, 0,     2},
    Row{"cases on signs",             cases_on_signs,                 used,      false, 0,     2},
    Row{"regions",                    regions,                        as_wanted, true,  0,     1},
    Row{"regions, rational sides",    regions_with_rational_sides,    as_wanted, true,  0,     1},
    Row{"regions, rational radicals", regions_with_rational_radicals, as_wanted, true,  1,     1},
    Row{"long search",                long_search,                    as_wanted, false, 1,     0.25},
    Row{"wide search",                wide_search,                    as_wanted, false, 1,     0.25},
    Row{"shortcuts",                  test_shortcuts,                 as_wanted, false, 1,     4},
};

constexpr std::array figure_rows{
    Row{"short search",               short_search,                   as_wanted, false, 0,     unlimited},
    Row{"zero test with premises",    zero_test_with_premises,        used,      false, 0,     16},
    Row{"every figure",               every_figure,                   as_wanted, false, 0,     16},
    Row{"cases on signs",             cases_on_signs,                 as_wanted, false, 0,     1},
    Row{"regions",                    regions,                        as_wanted, true,  0,     1},
    Row{"long search",                long_search,                    as_wanted, false, 0,     1},
    Row{"wide search",                wide_search,                    as_wanted, false, 1,     1},
    Row{"regions, rational sides",    regions_with_rational_sides,    as_wanted, true,  1,     1},
    Row{"regions, rational radicals", regions_with_rational_radicals, as_wanted, true,  1,     1},
};

constexpr Row plainer_row
       {"plainer figure",             plainer_figure,                 as_wanted, false, 0,     8};

constexpr std::array all_turns{
    //   name                 order                   angles scale   round  share
    Turn{"smallest first",    {Order::smallest_first, false, false}, 0,     2},
    Turn{"angle coordinates", {Order::smallest_first, true,  false}, 0,     2},
    Turn{"as declared",       {Order::as_declared,    false, true},  0,     2},
    Turn{"rational lengths",  {Order::rational,       false, false}, 0,     2},
    Turn{"shuffled",          {Order::shuffled,       false, true},  2,     2},
};
// clang-format on

}  // namespace

std::span<const Row> rows_for_claims() { return claim_rows; }
std::span<const Row> rows_for_figures() { return figure_rows; }
const Row& row_for_a_plainer_figure() { return plainer_row; }
std::span<const Turn> turns() { return all_turns; }

}  // namespace porism::prover
