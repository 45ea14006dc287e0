// Ctrl-C and its kin end the process only between two writes, so that every line is whole.
#pragma once

#include <string>

namespace porism::cli {

void watch_interrupts();

/// If `signal` is an interrupt, it ends this process too.
void share_interrupt(int signal);

/// While it lives, an interrupt waits; a second one does not.
class Uninterrupted {
 public:
  Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted();
};

/// A file that is of no use if the process is interrupted; empty for none.
void remove_on_interrupt(const std::string& path);

}  // namespace porism::cli
