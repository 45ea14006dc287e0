#include "cli/input_file.hpp"

#include <cerrno>
#include <system_error>

namespace porism::cli {

// Without O_NONBLOCK, opening a named pipe would wait for its writer, and not through `wait`.
InputFile::InputFile(const std::string& name, Wait wait)
    : wait_(std::move(wait)),
      file_(name == "-"
                ? Descriptor(STDIN_FILENO)
                : Descriptor::adopt(open(name.c_str(), O_RDONLY | O_CLOEXEC | (wait_ ? O_NONBLOCK : 0)))) {}

InputFile::int_type InputFile::underflow() {
  while (!has_ended_) {
    if (wait_) wait_(file_.number());
    const ssize_t count = read(file_.number(), block_.data(), block_.size());
    if (count > 0) {
      setg(block_.data(), block_.data(), block_.data() + count);
      return traits_type::to_int_type(block_[0]);
    }
    has_ended_ = count == 0;
    if (count < 0 && errno != EINTR && !(errno == EAGAIN && wait_))
      throw std::system_error(errno, std::generic_category());
  }
  return traits_type::eof();
}

}  // namespace porism::cli
