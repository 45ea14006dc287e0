#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <utility>

namespace porism::cli {

/// An open file or socket, or none if negative. The standard streams are never closed.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ > STDERR_FILENO) close(number_);
  }

  /// For one that was just opened, which must not stand in for a standard stream that is closed.
  static Descriptor adopt(int number) {
    if (number < 0 || number > STDERR_FILENO) return Descriptor(number);
    Descriptor moved(fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
    close(number);
    return moved;
  }

  [[nodiscard]] int number() const { return number_; }
  int release() { return std::exchange(number_, -1); }

 private:
  int number_;
};

}  // namespace porism::cli
