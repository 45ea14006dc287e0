#include "report/page_assets.hpp"

#define PORISM_EMBED(name, path) \
  asm(".pushsection .rodata\n.global " #name "\n" #name ":\n.incbin \"" path "\"\n.byte 0\n.popsection")

PORISM_EMBED(porism_jsxgraph, PORISM_JSXGRAPH);
PORISM_EMBED(porism_page_model, PORISM_PAGE_DIR "/model.js");
PORISM_EMBED(porism_page_view, PORISM_PAGE_DIR "/view.js");
PORISM_EMBED(porism_page_style, PORISM_PAGE_DIR "/page.css");
