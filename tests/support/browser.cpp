#include "support/browser.hpp"

#include <unistd.h>

#include <cmath>
#include <numbers>

#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {

nlohmann::json loop(const std::string& point, double radius, int frames) {
  nlohmann::json path;
  for (int i = 1; i <= frames; ++i) {
    const double angle = 2 * std::numbers::pi * i / frames;
    path.push_back({radius * std::sin(angle), radius * (std::cos(angle) - 1)});
  }
  return {{"point", point}, {"path", path}};
}

nlohmann::json play(const std::string& page, const nlohmann::json& plan) {
  const Shell shell;
  shell.write("page.html", page + "<script>const plan = " + plan.dump() + ";</script><script>" +
                               read_file(source_folder() / "tests" / "support" / "drag.js") + "</script>");
  const Finished run = shell.run(
      std::string(
          "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
          "--disable-component-update --disable-sync --window-size=1200,800 --user-data-dir=profile ") +
      (geteuid() == 0 ? "--no-sandbox " : "") + "--dump-dom \"file://$PWD/page.html\"");
  const std::size_t tag = run.output.rfind("<script id=\"log\"");
  if (tag == std::string::npos) throw std::runtime_error("the page left no log: " + run.errors);
  const std::size_t start = run.output.find('>', tag) + 1;
  return nlohmann::json::parse(run.output.substr(start, run.output.find("</script>", start) - start));
}

}  // namespace porism::testing
