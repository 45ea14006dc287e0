#pragma once

#include <string>
#include <string_view>

namespace porism::import {

/// One member of a zip archive. Throws Untranslatable if it is missing, damaged, or longer than `limit`.
std::string unpack(std::string_view archive, const std::string& member, std::size_t limit);

}  // namespace porism::import
