#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace porism::testing {

/// A drag of the point round a circle that starts and ends where it is. The radius is in heights of the view.
nlohmann::json loop(const std::string& point, double radius, int frames);

/// Opens the page in headless Chromium, carries out the plan's moves, and returns the log of drag.js.
nlohmann::json play(const std::string& page, const nlohmann::json& plan);

}  // namespace porism::testing
