#include "report/xml_text.hpp"

#include "lang/text.hpp"

namespace porism::report {

std::string xml_text(std::string_view text) {
  std::string xml;
  while (!text.empty()) {
    const lang::Character next = lang::first_character(text);
    text.remove_prefix(next.bytes);
    switch (next.code) {
      case '&': xml += "&amp;"; break;
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      case '"': xml += "&quot;"; break;
      case '\t': xml += "&#9;"; break;
      case '\n': xml += "&#10;"; break;
      // XML has no way to write the other control characters.
      default:
        lang::append_utf8(
            xml, next.code < 0x20 || next.code == 0xFFFE || next.code == 0xFFFF ? 0xFFFD : next.code);
    }
  }
  return xml;
}

}  // namespace porism::report
