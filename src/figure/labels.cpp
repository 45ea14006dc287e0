#include "figure/labels.hpp"

#include <numbers>

#include "arith/meter.hpp"
#include "lang/text.hpp"

namespace porism::figure {
namespace {

constexpr int directions = 32;
constexpr double wanted_clearance = 2;

/// From the point to a label with this middle.
double gap_to(Xy point, Xy middle, Xy reach) {
  const double across = std::abs(point.real() - middle.real()) - reach.real();
  const double up = std::abs(point.imag() - middle.imag()) - reach.imag();
  return across > 0 && up > 0 ? length({across, up}) : std::max(across, up);
}

double intrusion(double gap) { return std::max(0.0, wanted_clearance - gap); }

/// The ink near a point, as samples a point apart.
std::vector<Xy> ink_near(const Picture& picture, Xy center, double distance) {
  std::vector<Xy> ink;
  const auto add = [&](Xy sample) {
    if (length(sample - center) < distance) ink.push_back(sample);
  };
  for (const Stroke& stroke : picture.strokes) {
    arith::charge(1000);
    const int around = static_cast<int>(2 * std::numbers::pi * stroke.radius);
    for (int i = 0; i < around; ++i) add(stroke.points[0] + std::polar(stroke.radius, i / stroke.radius));
    for (std::size_t i = 1; i < stroke.points.size(); ++i) {
      const Xy from = stroke.points[i - 1];
      const Xy to = stroke.points[i];
      const int steps =
          distance_to_segment(center, from, to) < distance ? static_cast<int>(length(to - from)) + 1 : 0;
      for (int k = 0; k < steps; ++k) add(from + (to - from) * (static_cast<double>(k) / steps));
    }
  }
  return ink;
}

struct Candidate {
  Xy middle;
  /// Of all but the other labels.
  double cost;
};

std::vector<Candidate> candidates_for(const Picture& picture, const Mark& mark) {
  const Xy reach = label_reach(mark);
  const std::vector<Xy> ink = ink_near(picture, mark.place, 25 + 2 * reach.real());
  std::vector<Candidate> candidates;
  for (const double distance : {3.2, 5.0, 7.5, 10.5, 14.0}) {
    for (int i = 0; i < directions; ++i) {
      const Xy direction = std::polar(1.0, 2 * std::numbers::pi * i / directions);
      Xy middle = mark.place;
      while (gap_to(mark.place, middle, reach) < distance) middle += 0.4 * direction;
      double cost = 0.9 * distance - 0.3 * dot(direction, mark.place) / (length(mark.place) + 40);
      for (const Xy sample : ink) {
        const double gap = gap_to(sample, middle, reach);
        cost += 0.6 * intrusion(gap) + 0.004 * std::max(0.0, 8 - gap);
      }
      for (const Mark& other : picture.marks) {
        // Nearer to another point, it would seem to name that one.
        if (&other != &mark) cost += 3 * std::max(0.0, distance + 2 - gap_to(other.place, middle, reach));
      }
      candidates.push_back({middle, cost});
    }
  }
  return candidates;
}

}  // namespace

NameParts::NameParts(const std::string& name) : stem(name) {
  const std::size_t end = stem.find_last_not_of('\'') + 1;
  for (std::size_t i = end; i < stem.size(); ++i) primes += "′";
  stem.resize(end);
  const std::size_t underscore = stem.find('_');
  const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
  index = stem.substr(underscore != std::string::npos ? underscore + 1 : digits);
  stem.resize(std::min(underscore, digits));
}

Xy label_reach(const Mark& mark) {
  double width = -0.5;
  bool has_index = false;
  for (const std::string& name : mark.names) {
    const NameParts parts(name);
    const auto count = [](const std::string& text) {
      return static_cast<double>(lang::count_characters(text));
    };
    width += 0.5 + 0.72 * count(parts.stem) + 0.42 * count(parts.index) + 0.28 * count(parts.primes);
    has_index |= !parts.index.empty();
  }
  return Xy(width, has_index ? 0.9 : 0.72) * label_size / 2.0;
}

void place_labels(Picture& picture) {
  std::vector<Mark*> labelled;
  std::vector<std::vector<Candidate>> candidates;
  std::vector<Xy> reaches;
  for (Mark& mark : picture.marks) {
    if (mark.names.empty()) continue;
    labelled.push_back(&mark);
    candidates.push_back(candidates_for(picture, mark));
    reaches.push_back(label_reach(mark));
    mark.label = std::ranges::min_element(candidates.back(), {}, &Candidate::cost)->middle;
  }
  for (int round = 0; round < 4; ++round) {
    for (std::size_t i = 0; i < labelled.size(); ++i) {
      arith::charge(1000 * static_cast<double>(labelled.size()));
      labelled[i]->label =
          std::ranges::min_element(candidates[i], {}, [&](const Candidate& candidate) {
            double cost = candidate.cost;
            for (std::size_t j = 0; j < labelled.size(); ++j) {
              if (j != i)
                cost += 12 * intrusion(gap_to(labelled[j]->label, candidate.middle, reaches[i] + reaches[j]));
            }
            return cost;
          })->middle;
    }
  }
  for (std::size_t i = 0; i < labelled.size(); ++i)
    picture.frame.add(labelled[i]->label, reaches[i] + Xy(3, 3));
}

}  // namespace porism::figure
