// The strict form of the system decides what the geometric locus is. The loose form, which is the
// paper's, adds the discarded curves, and fills the holes that the locus passes through at a bad position.
#include "locus/analysis.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "arith/renaming.hpp"
#include "locus/envelope.hpp"
#include "locus/generic.hpp"
#include "locus/scope.hpp"

namespace porism::locus {
namespace {

constexpr double work_for_loose_form = 2e9;
constexpr double work_for_blame = 5e8;

Variables with_plane(Variables variables) {
  variables.insert(variables.begin(), {x, y});
  return variables;
}

bool has_real_point(const Polynomials& prime) {
  bool found = false;
  for_each_real_point(prime, [&](real::Point&) { found = true; });
  return found;
}

bool has_finitely_many(const Ideal& solutions, const Variables& variables) {
  return Ideal(solutions.ring(), solutions.eliminants(variables)).dimension(variables) == 0;
}

class Analyst {
 public:
  Analyst(const lang::Theorem& theorem, std::size_t statement)
      : theorem_(theorem),
        statement_(statement),
        is_system_(traces_numbers(theorem, statement)),
        result_{system_of(theorem, statement, System::Form::strict)} {}

  Analysis run(const ParameterChoice& choose) {
    System& system = result_.system;
    result_.parameters = parameters_of(theorem_, statement_, system);
    if (system.is_envelope) add_envelope_condition(system, variables_of(result_.parameters));
    if (result_.parameters.empty()) {
      classify({});
      if (has_loose_form() && !result_.fills_region && !result_.has_spare_freedom) add_loose_form();
    } else if (choose) {
      classify(choose(system, result_.parameters));
    } else {
      find_generic_curves();
    }
    std::ranges::stable_sort(result_.components, {}, [](const Component& one) {
      return std::tuple(!is_geometric(one.kind), !one.is_curve(), one.kind, -one.top[0].total_degree());
    });
    return std::move(result_);
  }

 private:
  void classify(const Values& values) {
    const System& system = result_.system;
    const Figures figures(system, values);
    figures.check_incidences();
    const Ideal ideal = figures.with_tracer();
    const Variables others = figures.unknowns();
    result_.components.clear();
    result_.collapse.reset();
    result_.fills_region =
        !is_system_ && ideal.dimension(with_plane(others)) >= 2 && ideal.eliminants({x, y}).empty();
    if (result_.fills_region) return;
    const Projection projection(ideal, others);
    for (Piece& piece : projection.pieces()) result_.components.push_back({std::move(piece)});
    mark_special(projection, values, others);
    result_.has_spare_freedom = !is_system_ && promote_degenerate_curves();
    for (Component& component : result_.components) {
      if (!is_geometric(component.kind))
        component.blame = blame(system, [&] { return projection.solutions_over(component.top[0]); });
      if (component.is_curve() && !system.constant_roots.empty())
        component.branch = branch(projection, component.top[0]);
    }
    if (!projection.dominant()) return;
    result_.fills_region = result_.components.empty();
    if (!result_.fills_region)
      result_.collapse = blame(system, [&] { return projection.dominant().value(); });
  }

  /// Where every curve has infinite fibres, the figure has freedom to spare, and nothing is wrong with them.
  bool promote_degenerate_curves() {
    std::vector<Component>& components = result_.components;
    const auto has_curve = [&](LocusKind kind) {
      return std::ranges::any_of(components,
                                 [&](const Component& one) { return one.is_curve() && one.kind == kind; });
    };
    if (has_curve(LocusKind::normal) || !has_curve(LocusKind::degenerate)) return false;
    std::set<Polynomials> filled;
    for (Component& curve : components) {
      if (curve.kind != LocusKind::degenerate) continue;
      curve.kind = LocusKind::normal;
      std::erase_if(curve.holes, [&](const Polynomials& hole) {
        if (std::ranges::count(components, hole, &Component::top) > 0) filled.insert(hole);
        return filled.contains(hole);
      });
    }
    std::erase_if(components, [&](const Component& one) { return filled.contains(one.top); });
    return true;
  }

  void mark_special(const Projection& projection, const Values& values, const Variables& unknowns) {
    const System& system = result_.system;
    Variables movers = variables_of(system.free_values);
    std::erase_if(movers, [&](std::size_t variable) { return values.contains(variable); });
    const bool is_tracer_free = system.has_free_tracer();
    // An auxiliary value may follow a free tracer while the movers stand still.
    const bool movers_fix_all = !is_tracer_free || unknowns == movers;
    std::vector<Component*> special;
    bool has_moving = false;
    for (Component& component : result_.components) {
      if (movers.empty() || !component.is_curve() || component.kind != LocusKind::normal) continue;
      const bool moves = (movers_fix_all && projection.surely_moves_along(component.top[0])) ||
                         !has_finitely_many(projection.solutions_over(component.top[0]), movers);
      has_moving |= moves;
      if (!moves) special.push_back(&component);
    }
    // Values that never move are constants, and then a free tracer is its own mover.
    if (!is_system_ && is_tracer_free && !has_moving) return;
    for (Component* component : special) component->kind = LocusKind::special;
  }

  [[nodiscard]] Blame blame(const System& system, const std::function<Ideal()>& find_solutions) const {
    Blame found;
    arith::within(work_for_blame, [&] {
      const Ideal solutions = find_solutions();
      for (const FreeValue& value : system.free_values) {
        Polynomials eliminants = solutions.eliminants(value.variables);
        if (Ideal(system.ring, eliminants).dimension(value.variables) != 0) continue;
        const bool is_point = value.variables.size() == 2;
        // No eliminant holds x, so that can stand in for a number's first coordinate.
        const Variables sources{is_point ? value.variables[0] : x, value.variables.back()};
        for (Polynomial& eliminant : eliminants) eliminant = renamed(eliminant, plane(), sources);
        if (!is_point) eliminants.push_back(plane().variable(x));
        found.positions.push_back({is_point ? theorem_.symbols[value.symbol].name : system.names[sources[1]],
                                   is_point, prime_points(eliminants)});
      }
      const auto failed = std::ranges::find_if(system.needs, [&](const Need& need) {
        return std::ranges::all_of(need.witnesses,
                                   [&](const Polynomial& one) { return solutions.vanishes_on_zeros(one); });
      });
      if (failed != system.needs.end()) found.failed_need = failed->words;
    });
    return found;
  }

  [[nodiscard]] std::optional<Polynomial> branch(const Projection& projection,
                                                 const Polynomial& curve) const {
    Variables roots;
    for (const auto& root : result_.system.constant_roots) roots.push_back(root.first);
    std::vector<groebner::BlockElement> basis;
    arith::within(work_for_blame, [&] {
      basis = Ideal(result_.system.ring, projection.solutions_over(curve).eliminants(with_plane(roots)))
                  .block_basis(roots);
    });
    std::erase_if(basis, std::mem_fn(&groebner::BlockElement::is_eliminant));
    if (basis.size() != 1 || basis[0].polynomial.variables().back() <= y) return std::nullopt;
    return basis[0].polynomial;
  }

  [[nodiscard]] bool has_loose_form() const {
    return !result_.system.is_envelope &&
           std::ranges::count(theorem_.exprs, lang::ExprKind::call, &lang::Expr::kind) > 0;
  }

  void add_loose_form() {
    const arith::Budget& budget = *arith::Meter::current_budget();
    // The answer in hand must not be lost to the time limit.
    const arith::Budget share(budget.remaining_seconds() / 2, budget.megabytes());
    const arith::Meter meter(share);
    try {
      result_.lacks_loose_form = !arith::within(work_for_loose_form, [&] { merge_loose_form(); });
    } catch (const std::runtime_error&) {
      result_.lacks_loose_form = true;
    }
  }

  void merge_loose_form() {
    const System loose = system_of(theorem_, statement_, System::Form::loose);
    const Figures figures(loose, {});
    const Projection projection(figures.with_tracer(), figures.unknowns());
    const std::vector<Piece> pieces = projection.pieces();
    std::vector<Component> merged = result_.components;
    // With the wrong signs, a step may be defined where it is not with the right ones.
    const bool may_be_artefact = result_.system.ignores_signs;
    const auto is_traced = [](const Component& one) {
      return one.is_curve() && one.kind == LocusKind::normal;
    };
    const auto find = [&](const Polynomials& top) { return std::ranges::find(merged, top, &Component::top); };
    for (const Piece& piece : pieces) {
      if (!piece.is_curve()) continue;
      if (const auto known = find(piece.top); known == merged.end()) {
        Component& added = merged.emplace_back(Component{piece});
        if (added.kind == LocusKind::normal) added.kind = LocusKind::special;
        added.blame = blame(loose, [&] { return projection.solutions_over(piece.top[0]); });
      } else if (known->kind == piece.kind) {
        // A free tracer is itself what makes a step undefined, so there the curve has a true gap.
        std::erase_if(known->holes, [&](const Polynomials& hole) {
          return !loose.has_free_tracer() || !has_real_point(hole) ||
                 std::ranges::count(piece.holes, hole) > 0;
        });
        known->holes.insert(known->holes.end(), piece.holes.begin(), piece.holes.end());
      } else if (may_be_artefact && piece.kind == LocusKind::degenerate &&
                 std::ranges::count_if(merged, is_traced) > 1) {
        *known = {piece, blame(loose, [&] { return projection.solutions_over(piece.top[0]); })};
      }
    }
    // Only the points of the strict form are in the locus, and those that are holes for their large fibres.
    for (const Piece& piece : pieces) {
      const auto has_hole = [&](const Component& one) {
        return one.kind == LocusKind::normal && std::ranges::count(one.holes, piece.top) > 0;
      };
      if (piece.kind == LocusKind::accumulation && find(piece.top) == merged.end() &&
          std::ranges::any_of(merged, has_hole))
        merged.push_back({piece});
    }
    if (const std::optional<Ideal>& dominant = projection.dominant())
      result_.collapse = blame(loose, [&] { return *dominant; });
    result_.components = std::move(merged);
  }

  /// The curves come from elimination, and their kinds from one general value of the parameters.
  void find_generic_curves() {
    const Variables parameters = variables_of(result_.parameters);
    std::optional<System> loose;
    if (has_loose_form()) loose = system_of(theorem_, statement_, System::Form::loose);
    std::optional<Polynomials> eliminants;
    for (std::uint64_t attempt = 0;; ++attempt) {
      const Values values = general_values(parameters, attempt);
      classify(values);
      if (result_.fills_region || result_.components.empty()) return;
      if (!eliminants)
        eliminants = generic_eliminants(result_.system, loose, values,
                                        std::ranges::any_of(result_.components, &Piece::is_curve));
      if (std::optional<std::vector<Component>> generic =
              generic_components(*eliminants, values, result_.components)) {
        result_.components = *std::move(generic);
        if (result_.collapse) result_.collapse = Blame{};
        return;
      }
      if (attempt == 3) throw slp::Unsupported("no general values were found for the parameters");
    }
  }

  const lang::Theorem& theorem_;
  std::size_t statement_;
  bool is_system_;
  Analysis result_;
};

}  // namespace

Analysis analyse(const lang::Theorem& theorem, std::size_t statement, const ParameterChoice& choose) {
  return Analyst(theorem, statement).run(choose);
}

}  // namespace porism::locus
