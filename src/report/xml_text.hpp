#pragma once

#include <string>
#include <string_view>

namespace porism::report {

/// Any text, for an element or an attribute in double quotes.
std::string xml_text(std::string_view text);

}  // namespace porism::report
