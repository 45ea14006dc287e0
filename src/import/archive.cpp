#include "import/archive.hpp"

#include <fmt/core.h>
#include <minizip/unzip.h>

#include <algorithm>
#include <memory>

#include "import/term.hpp"

namespace porism::import {
namespace {

struct Bytes {
  std::string_view all;
  std::size_t at = 0;
};

zlib_filefunc64_def reading(Bytes& bytes) {
  zlib_filefunc64_def functions{};
  functions.opaque = &bytes;
  functions.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
  functions.zread_file = [](void* opaque, void*, void* buffer, uLong size) -> uLong {
    Bytes& source = *static_cast<Bytes*>(opaque);
    const std::size_t count = source.all.copy(static_cast<char*>(buffer), size, source.at);
    source.at += count;
    return count;
  };
  functions.ztell64_file = [](void* opaque, void*) -> ZPOS64_T { return static_cast<Bytes*>(opaque)->at; };
  functions.zseek64_file = [](void* opaque, void*, ZPOS64_T offset,
                              int origin) -> long {  // NOLINT(google-runtime-int)
    Bytes& source = *static_cast<Bytes*>(opaque);
    const std::size_t base = origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                             : origin == ZLIB_FILEFUNC_SEEK_CUR ? source.at
                                                                : source.all.size();
    if (offset > source.all.size() - base) return -1;
    source.at = base + offset;
    return 0;
  };
  functions.zclose_file = [](void*, void*) { return 0; };
  functions.zerror_file = [](void*, void*) { return 0; };
  return functions;
}

}  // namespace

std::string unpack(std::string_view archive, const std::string& member, std::size_t limit) {
  Bytes bytes{archive};
  zlib_filefunc64_def functions = reading(bytes);
  const std::unique_ptr<void, int (*)(unzFile)> zip(unzOpen2_64("", &functions), unzClose);
  if (!zip) throw Untranslatable("this is not a whole zip archive");
  if (unzLocateFile(zip.get(), member.c_str(), 1) != UNZ_OK)
    throw Untranslatable("the archive has no `" + member + "`");
  constexpr unsigned chunk = 1 << 16;
  std::string content;
  int count = unzOpenCurrentFile(zip.get()) == UNZ_OK ? 1 : -1;
  while (count > 0) {
    const std::size_t size = content.size();
    if (size > limit)
      throw Untranslatable(fmt::format("`{}` unpacks to more than {} MB", member, limit >> 20));
    content.resize(size + chunk);
    count = unzReadCurrentFile(zip.get(), &content[size], chunk);
    content.resize(size + static_cast<std::size_t>(std::max(count, 0)));
  }
  if (count < 0 || unzCloseCurrentFile(zip.get()) != UNZ_OK)
    throw Untranslatable("`" + member + "` is damaged or encrypted");
  return content;
}

}  // namespace porism::import
