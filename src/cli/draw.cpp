#include "cli/draw.hpp"

#include <iostream>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "figures.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

lang::Theorem only_theorem(const Settings& settings) {
  Inputs inputs(settings);
  std::optional<Inputs::Item> item = inputs.next();
  if (!item) {
    throw InputError({.message = settings.theorem ? "no theorem has the title \"" + *settings.theorem + "\""
                                                  : "the input is empty"});
  }
  if (const auto* fault = std::get_if<Diagnostic>(&*item)) throw InputError(*fault);
  auto& entry = std::get<import::Entry>(*item);
  if (inputs.next()) {
    throw InputError({.file = entry.source.file,
                      .message = "a figure shows one theorem, and the input has more",
                      .hint = "pick one, as in --theorem \"" + entry.source.title + "\""});
  }
  return import::understand(std::move(entry));
}

}  // namespace

ExitStatus run_draw(const Settings& settings) try {
  const lang::Theorem theorem = only_theorem(settings);
  const std::size_t count = theorem.claims.size();
  Diagnostic place{
      .file = theorem.source.file, .theorem = theorem.source.title, .line = theorem.source.first_line};
  if (settings.claim > count) {
    place.message = "the theorem has no claim number " + std::to_string(settings.claim);
    throw InputError(place);
  }
  const std::size_t number = settings.claim > 0 ? settings.claim : count;
  const Figure figure = draw(theorem, number > 0 ? std::optional(number - 1) : std::nullopt,
                             settings.figure_format, settings.options);
  if (figure.document.empty()) {
    place.message = "nothing is drawn: " + figure.reason;
    std::cerr << report::text_diagnostic(place, false);
    return ExitStatus::undecided;
  }
  Output output(settings.output);
  output.write(figure.document);
  output.commit();
  return ExitStatus::success;
} catch (const InputError& error) {
  std::cerr << report::text_diagnostic(error.diagnostic(), false);
  return ExitStatus::bad_input;
}

}  // namespace porism::cli
