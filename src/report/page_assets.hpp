// Files that are built into the program, for the draggable page.
#pragma once

extern "C" {
extern const char porism_jsxgraph[];
extern const char porism_page_model[];
extern const char porism_page_view[];
extern const char porism_page_style[];
}
