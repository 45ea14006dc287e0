#include "benchmark/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <thread>

namespace porism::testing {
namespace {

constexpr std::size_t output_kept = 1 << 16;

using Clock = std::chrono::steady_clock;

}  // namespace

ProcessRun run_process(std::vector<std::string> arguments, const std::string& input, unsigned limit) {
  std::vector<char*> words;
  words.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) words.push_back(argument.data());
  words.push_back(nullptr);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> output(std::tmpfile(), std::fclose);
  if (!output) throw std::runtime_error("cannot make a temporary file");

  const auto start = Clock::now();
  const pid_t child = fork();
  if (child == 0) {
    setpgid(0, 0);
    dup2(open(input.c_str(), O_RDONLY), STDIN_FILENO);
    dup2(fileno(output.get()), STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    execvp(words[0], words.data());
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  ProcessRun run{};
  {
    const std::jthread timer([&](const std::stop_token& stop) {
      while (!stop.stop_requested() && Clock::now() - start < std::chrono::seconds(limit)) {
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
      }
      kill(-child, SIGKILL);
    });
    if (wait4(child, &status, 0, &usage) != child) throw std::runtime_error("cannot run " + arguments[0]);
    run.seconds = std::chrono::duration<double>(Clock::now() - start).count();
  }
  run.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  run.peak_kilobytes = usage.ru_maxrss;
  std::rewind(output.get());
  run.output.resize(output_kept);
  run.output.resize(std::fread(run.output.data(), 1, run.output.size(), output.get()));
  return run;
}

void headline(const std::string& task, const std::string& ours, const std::string& peer,
              const std::string& ratio) {
  fmt::print("Headline: {} | {} | {} | {}\n", task, ours, peer, ratio);
}

ProcessRun typical(const std::function<ProcessRun()>& run) {
  std::vector<ProcessRun> runs;
  for (double total = 0; runs.size() < 9 && total < 2; total += runs.back().seconds) runs.push_back(run());
  std::ranges::sort(runs, {}, &ProcessRun::seconds);
  return runs[runs.size() / 2];
}

}  // namespace porism::testing
