#include "locus/system.hpp"

#include <algorithm>
#include <set>

#include "arith/renaming.hpp"
#include "locus/scope.hpp"
#include "query/program_translation.hpp"
#include "slp/compiler.hpp"

namespace porism::locus {
namespace {

using slp::NodeId;
using slp::Op;
using slp::Scalar;
using Kind = slp::Parameter::Kind;
using Role = slp::Premise::Role;

std::vector<Scalar> scalars_of(const slp::Value& value) {
  if (const auto* number = std::get_if<Scalar>(&value)) return {*number};
  if (const auto* point = std::get_if<slp::Vec>(&value)) return {point->x, point->y};
  if (const auto* line = std::get_if<slp::Line>(&value))
    return {line->base.x, line->base.y, line->direction.x, line->direction.y};
  if (const auto* circle = std::get_if<slp::Circle>(&value))
    return {circle->center.x, circle->center.y, circle->radius_squared};
  if (const auto* k = std::get_if<slp::Conic>(&value))
    return {k->origin.x, k->origin.y, k->xx, k->xy, k->yy, k->linear.x, k->linear.y};
  return {};
}

Scalar equation_at(const slp::Value& curve, const slp::Vec& point) {
  if (const auto* line = std::get_if<slp::Line>(&curve)) return line->side_of(point);
  if (const auto* circle = std::get_if<slp::Circle>(&curve)) return circle->power_of(point);
  return std::get<slp::Conic>(curve).value_at(point);
}

class Builder {
 public:
  Builder(const lang::Theorem& theorem, std::size_t statement, System::Form form)
      : theorem_(theorem), is_strict_(form == System::Form::strict), problem_(compiled(statement)) {}

  System build() {
    const std::array<NodeId, 2> coordinates = place_tracer();
    std::map<NodeId, std::size_t> variables{{coordinates[0], x}, {coordinates[1], y}};
    for (std::uint32_t index = 0; index < problem_.parameters.size(); ++index)
      variables.emplace(program().parameter(index, problem_.parameters[index].nonnegative), variables.size());
    for (NodeId id = 0; id < program().size(); ++id) {
      if (program()[id].op == Op::root) variables.emplace(id, variables.size());
    }
    System system{Polynomial::Ring(variables.size())};
    system.is_envelope = !std::holds_alternative<slp::Vec>(tracer_);
    Reading reading(program(), system.ring, variables);
    for (const Scalar& tie : ties_) system.tracer.push_back(reading.fraction(tie).first);
    for (const slp::Premise& premise : problem_.premises) read(premise, reading, system);
    for (const NodeId divisor : divisors_) exclude(reading.factors(divisor), system);
    define_roots(variables, reading, system);
    name_free_values(variables, system);
    list_faults(reading, system);
    add_inverses(system);
    return system;
  }

 private:
  slp::Program& program() { return *problem_.program; }

  slp::Problem compiled(std::size_t statement) {
    const auto observe = [&](lang::ExprId id, const slp::Value& value) {
      if (id == theorem_.statements[statement].expr) tracer_ = value;
      // Tangents from a point must not be the complex lines of length zero.
      const auto* line = std::get_if<slp::Line>(&value);
      if (line != nullptr && is_strict_ && theorem_[id].is_call_of(lang::Function::tangents_from)) {
        if (const Scalar squared = length_squared(line->direction); !squared.factors().empty())
          divisors_.insert(squared.zero_node());
      }
      for (const Scalar& scalar : scalars_of(value)) {
        for (const auto [node, exponent] : scalar.factors()) {
          if (exponent < 0) divisors_.insert(node);
        }
      }
    };
    return slp::compile(
        theorem_, statement,
        {.fix_frame = false,
         .cautious = is_strict_,
         .implicit = is_strict_ ? slp::Implicit::curves : slp::Implicit::crossings,
         .explicit_points = held_symbols(theorem_, statement),
         .omitted = unneeded_symbols(theorem_, statement),
         .eliminate_quantifier =
             [](const slp::Problem& problem) { return query::eliminate_last_quantifier(problem, true); },
         .observe = observe});
  }

  /// The nodes of x and y: the tracer's coordinates if those are plain variables, or else new ones.
  std::array<NodeId, 2> place_tracer() {
    const auto* point = std::get_if<slp::Vec>(&tracer_);
    std::array<NodeId, 2> nodes{};
    for (const std::size_t axis : {x, y}) {
      const Scalar value = point == nullptr ? 0 : axis == x ? point->x : point->y;
      const NodeId first = value.factors().empty() ? slp::Program::zero : value.factors()[0].node;
      if (program()[first].op == Op::parameter && value == Scalar(program(), first) && first != nodes[x]) {
        nodes.at(axis) = first;
        continue;
      }
      nodes.at(axis) =
          program().parameter(static_cast<std::uint32_t>(problem_.parameters.size() + axis), false);
      if (point != nullptr) ties_.push_back(Scalar(program(), nodes.at(axis)) - value);
    }
    if (point == nullptr)
      ties_.push_back(equation_at(tracer_, {{program(), nodes[x]}, {program(), nodes[y]}}));
    return nodes;
  }

  void read(const slp::Premise& premise, Reading& reading, System& system) {
    if (premise.role == Role::incidence) return;
    reading.dropped_order = false;
    std::vector<Case> cases = reading.cases(premise.formula, true);
    // A radicand's sign only says which part of the complex locus is real.
    system.ignores_order |=
        reading.dropped_order &&
        (premise.role == Role::hypothesis || premise.pattern.find("within") != std::string_view::npos);
    const bool only_excludes = std::ranges::all_of(cases, [](const Case& one) { return one.zero.empty(); });
    if (premise.role != Role::hypothesis && !is_strict_) {
      if (!only_excludes || premise.role != Role::nondegeneracy) return;
      Need& need = system.needs.emplace_back(Need{problem_.describe(premise)});
      for (const Case& one : cases) need.witnesses.push_back(product_of(one.nonzero, system.ring));
    } else if (cases.size() == 1) {
      system.constraints.insert(system.constraints.end(), cases[0].zero.begin(), cases[0].zero.end());
      exclude(cases[0].nonzero, system);
    } else if (only_excludes) {
      exclude_common_zeros(cases, system);
    } else {
      alternatives_.push_back(std::move(cases));
    }
  }

  void exclude(const Polynomials& polynomials, System& system) {
    for (const Polynomial& polynomial : polynomials) {
      if (polynomial.is_zero()) system.constraints.push_back(system.ring.constant(1));
      for (const Polynomial& factor : irreducible_factors(polynomial)) excluded_.insert({factor});
    }
  }

  void exclude_common_zeros(const std::vector<Case>& cases, System& system) {
    Polynomials products;
    for (const Case& one : cases) {
      if (const Polynomial product = product_of(one.nonzero, system.ring); !product.is_zero())
        products.push_back(product);
    }
    if (products.empty()) return exclude({system.ring.constant(0)}, system);
    const Polynomial common = common_factor(products);
    exclude({common}, system);
    for (Polynomial& product : products) product = product.divided_by(common).value();
    if (std::ranges::none_of(products, &Polynomial::is_constant)) excluded_.insert(products);
  }

  void define_roots(const std::map<NodeId, std::size_t>& variables, Reading& reading, System& system) {
    for (const auto& [node, variable] : variables) {
      const slp::Node root = program()[node];
      if (root.op != Op::root || !reading.has(node)) continue;
      const Polynomial radicand = reading.polynomial(root.left);
      system.constraints.push_back(system.ring.variable(variable).pow(2) - radicand);
      const bool is_constant = std::ranges::all_of(radicand.variables(), [&](std::size_t one) {
        return std::ranges::count(system.constant_roots, one, &std::pair<std::size_t, Polynomial>::first) > 0;
      });
      if (is_constant && root.right == slp::Program::one) {
        system.constant_roots.emplace_back(variable, radicand);
      } else {
        system.ignores_signs |= program()[root.right].op != Op::choice;
      }
    }
  }

  void name_free_values(const std::map<NodeId, std::size_t>& variables, System& system) {
    system.names.resize(variables.size());
    for (std::uint32_t index = 0; index < problem_.parameters.size(); ++index) {
      const slp::Parameter& parameter = problem_.parameters[index];
      if (parameter.kind > Kind::position) continue;
      const std::size_t variable = variables.at(program().parameter(index, parameter.nonnegative));
      const bool is_second = index > 0 && problem_.parameters[index - 1].owner == parameter.owner;
      const char* suffix = parameter.kind == Kind::position ? ".t" : is_second ? ".y" : ".x";
      system.names[variable] =
          theorem_.symbols[parameter.owner].name + (parameter.kind == Kind::number ? "" : suffix);
      if (variable <= y) continue;
      if (system.free_values.empty() || system.free_values.back().symbol != parameter.owner)
        system.free_values.push_back({parameter.owner});
      system.free_values.back().variables.push_back(variable);
    }
  }

  void add_inverses(System& system) const {
    std::size_t next = system.ring.variable_count();
    const Polynomial::Ring ring(next + excluded_.size() + alternatives_.size());
    system.ring = ring;
    system.names.resize(ring.variable_count());
    system.constraints = in_ring(system.constraints, ring);
    system.tracer = in_ring(system.tracer, ring);
    for (Need& need : system.needs) need.witnesses = in_ring(need.witnesses, ring);
    for (auto& [failure, fault] : system.faults)
      failure = {in_ring(failure.zero, ring), in_ring(failure.nonzero, ring)};
    for (const Polynomials& witnesses : excluded_)
      system.exclusions.push_back({in_ring(witnesses, ring), next++});
    std::ranges::stable_sort(system.exclusions, {}, [](const Exclusion& one) {
      return std::pair(one.witnesses.size(), one.witnesses[0].total_degree());
    });
    for (const std::vector<Case>& cases : alternatives_)
      std::ranges::copy(equations_of(cases, ring.variable(next++)), std::back_inserter(system.constraints));
  }

  void list_faults(Reading& reading, System& system) const {
    for (const slp::Premise& premise : problem_.premises) {
      if (premise.role != Role::incidence || !is_strict_) continue;
      const std::string message = "this step needs that " + problem_.describe(premise).marked;
      for (const Case& failure : reading.cases(premise.formula, false))
        system.faults.emplace_back(failure,
                                   theorem_.source.error(theorem_[premise.expr].span, message).diagnostic());
    }
  }

  const lang::Theorem& theorem_;
  bool is_strict_;
  slp::Value tracer_;
  std::set<NodeId> divisors_;
  slp::Problem problem_;
  /// These vanish where (x, y) is the tracer, or lies on it.
  std::vector<Scalar> ties_;
  std::set<Polynomials> excluded_;
  std::vector<std::vector<Case>> alternatives_;
};

}  // namespace

System system_of(const lang::Theorem& theorem, std::size_t statement, System::Form form) {
  return Builder(theorem, statement, form).build();
}

}  // namespace porism::locus
