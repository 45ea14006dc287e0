#include "cli/settings.hpp"

#include <sched.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <filesystem>
#include <map>
#include <random>
#include <thread>

#include "lang/text.hpp"

namespace porism::cli {
namespace {

/// The cores that this process may use, which in a container are fewer than the machine has.
unsigned available_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return static_cast<unsigned>(CPU_COUNT(&allowed));
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

/// Below 2^53, so that every JSON reader keeps it whole.
std::uint64_t fresh_seed() {
  std::random_device device;
  return (std::uint64_t{device()} << 32 | device()) >> 11;
}

std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

template <class Value>
void add_choice(CLI::App& command, const std::string& name, Value& target,
                std::vector<std::pair<std::string, Value>> choices, const std::string& help) {
  std::string list;
  for (const auto& choice : choices) list += (list.empty() ? "" : "|") + choice.first;
  const auto choose = [&target, name, list, choices = std::move(choices)](const std::string& word) {
    const auto found =
        std::ranges::find(choices, lang::to_lower(word), &std::pair<std::string, Value>::first);
    if (found == choices.end()) throw CLI::ValidationError(name, "`" + word + "` is not one of " + list);
    target = found->second;
  };
  command.add_option_function<std::string>(name, choose, help)->type_name(list);
}

template <class Value>
void add_number(CLI::App& command, const std::string& name, Value& target, std::uint64_t low,
                std::uint64_t high, const std::string& help) {
  const auto read = [&target, name, low, high](const std::string& text) {
    const auto value = whole_number(text);
    if (!value || *value < low || *value > high) {
      throw CLI::ValidationError(
          name, "expected a whole number from " + std::to_string(low) + " to " + std::to_string(high));
    }
    target = static_cast<Value>(*value);
  };
  command.add_option_function<std::string>(name, read, help)->type_name("N");
}

void add_prover_options(CLI::App& command, Options& options) {
  std::vector<std::pair<std::string, Method>> methods;
  for (const Method method :
       {Method::automatic, Method::random, Method::expand, Method::bracket, Method::cad}) {
    methods.emplace_back(to_string(method), method);
  }
  add_choice(command, "--method", options.method, methods, "How to decide; auto takes the cheapest route");
  add_number(command, "-c,--confidence", options.confidence, 1, 1'000'000,
             "Err with probability at most 2^-N (default 64)");
  command
      .add_option_function<std::string>(
          "--branches",
          [&options](const std::string& mode) {
            if (mode != "all" && mode != "random" &&
                (mode.empty() || mode.find_first_not_of("+-") != std::string::npos)) {
              throw CLI::ValidationError("--branches", "expected `all`, `random`, or signs such as `+-+`");
            }
            options.branches = mode;
          },
          "Which roots of the two-valued steps to take (default all)")
      ->type_name("all|random|+-+");
  add_number(command, "--seed", options.seed, 0, UINT64_MAX, "Fix every random choice");
}

void add_limits(CLI::App& command, Options& options) {
  command
      .add_option_function<double>(
          "--timeout",
          [&options](double seconds) {
            if (!(seconds > 0))
              throw CLI::ValidationError("--timeout", "expected a positive number of seconds");
            options.timeout_seconds = seconds;
          },
          "Seconds for each claim or query (default 60)")
      ->type_name("S");
  add_number(command, "--memory", options.memory_megabytes, 1, 1 << 30,
             "Megabytes for each claim or query (default 4096)");
}

void add_shard_option(CLI::App& command, Settings& settings) {
  const auto read = [&settings](const std::string& text) {
    const std::size_t slash = std::min(text.find('/'), text.size());
    const auto part = whole_number(text.substr(0, slash));
    const auto count = whole_number(text.substr(std::min(slash + 1, text.size())));
    if (!part || !count || *part < 1 || *part > *count)
      throw CLI::ValidationError("--shard", "expected I/N with I from 1 to N");
    settings.shard = *part - 1;
    settings.shard_count = *count;
  };
  command.add_option_function<std::string>("--shard", read, "Take only every N-th theorem, from the I-th")
      ->type_name("I/N");
}

void add_file_options(CLI::App& command, Settings& settings) {
  command.add_option("paths", settings.paths, "Files or folders; - is standard input")
      ->required()
      ->type_name("PATH");
  command.add_option("-o,--output", settings.output, "Write to this file")->type_name("FILE");
  command.add_option("--theorem", settings.theorem, "Take only the theorem with this title")
      ->type_name("TITLE");
}

std::vector<std::string> split_at_commas(const std::string& list) {
  std::vector<std::string> parts;
  for (std::size_t start = 0, end = 0; end < list.size(); start = end + 1) {
    end = std::min(list.find(',', start), list.size());
    parts.emplace_back(lang::trim(std::string_view(list).substr(start, end - start)));
  }
  return parts;
}

void add_query_options(CLI::App& command, Settings& settings, bool decomposes) {
  add_file_options(command, settings);
  add_choice<AnswerFormat>(
      command, "--format", settings.answer_format,
      {{"text", AnswerFormat::text},
       {"latex", AnswerFormat::latex},
       {"json", AnswerFormat::json},
       {decomposes ? "svg" : "smt2", decomposes ? AnswerFormat::svg : AnswerFormat::smt2}},
      "The form of the output (default text)");
  add_choice<InputFormat>(command, "--from", settings.input_format,
                          {{"geo", InputFormat::geo}, {"smt2", InputFormat::smt2}},
                          "The kind of input, if its name and content do not tell");
  const auto read_order = [&settings](const std::string& list) {
    settings.query_options.order = split_at_commas(list);
  };
  command.add_option_function<std::string>("--order", read_order, "The variables, from lowest to highest")
      ->type_name("x,y,z");
  add_limits(command, settings.options);
  // The common options are accepted everywhere, so that one command line can serve every command.
  add_number(command, "--seed", settings.options.seed, 0, UINT64_MAX,
             "Has no effect: nothing is left to chance");
  add_number(command, "-j,--jobs", settings.jobs, 1, 1024, "Has no effect: queries run in turn");
}

void add_qe_options(CLI::App& command, Settings& settings) { add_query_options(command, settings, false); }

void add_cad_options(CLI::App& command, Settings& settings) {
  add_query_options(command, settings, true);
  command.add_flag_callback(
      "--count", [&settings] { settings.query_options.lists_cells = false; },
      "Count the cells without listing them");
}

void complete_query_settings(const CLI::App& command, Settings& settings) {
  const bool names_picture = lang::to_lower(settings.output).ends_with(".svg");
  if (settings.command == Command::cad && names_picture && command.count("--format") == 0) {
    settings.answer_format = AnswerFormat::svg;
  }
  settings.query_options.draws_outlines = settings.answer_format == AnswerFormat::svg;
  settings.query_options.timeout_seconds = settings.options.timeout_seconds;
  settings.query_options.memory_megabytes = settings.options.memory_megabytes;
}

void add_theorem_formats(CLI::App& command, Settings& settings) {
  add_choice<InputFormat>(command, "--from", settings.input_format,
                          {{"geo", InputFormat::geo},
                           {"alphageometry", InputFormat::alphageometry},
                           {"newclid", InputFormat::newclid},
                           {"gclc", InputFormat::gclc},
                           {"gcl", InputFormat::gclc},
                           {"geogebra", InputFormat::geogebra},
                           {"ggb", InputFormat::geogebra},
                           {"smt2", InputFormat::smt2}},
                          "The kind of input, if its name and content do not tell");
}

void add_draw_options(CLI::App& command, Settings& settings) {
  add_file_options(command, settings);
  add_choice<FigureFormat>(command, "--format", settings.figure_format,
                           {{"svg", FigureFormat::svg},
                            {"tikz", FigureFormat::tikz},
                            {"latex", FigureFormat::tikz},
                            {"html", FigureFormat::html}},
                           "The form of the figure, if the name of the output does not tell");
  add_theorem_formats(command, settings);
  add_number(command, "--claim", settings.claim, 1, UINT32_MAX,
             "Draw for the N-th claim (default: the last)");
  add_number(command, "--seed", settings.options.seed, 0, UINT64_MAX,
             "Another seed gives another figure (default 0)");
  add_limits(command, settings.options);
}

void add_answer_options(CLI::App& command, Settings& settings) {
  add_file_options(command, settings);
  add_choice<AnswerFormat>(
      command, "--format", settings.answer_format,
      {{"text", AnswerFormat::text}, {"latex", AnswerFormat::latex}, {"json", AnswerFormat::json}},
      "The form of the output (default text)");
  add_theorem_formats(command, settings);
  add_limits(command, settings.options);
  command.get_option("--timeout")->description("Seconds for each theorem (default 60)");
}

void add_discover_options(CLI::App& command, Settings& settings) {
  add_answer_options(command, settings);
  add_prover_options(command, settings.options);
}

void add_convert_options(CLI::App& command, Settings& settings) {
  add_file_options(command, settings);
  add_theorem_formats(command, settings);
  add_limits(command, settings.options);
}

void add_solve_options(CLI::App& command, Settings& settings) {
  add_answer_options(command, settings);
  const auto read_values = [&settings](const std::string& list) {
    for (const std::string& part : split_at_commas(list)) {
      const std::size_t sign = part.find('=');
      if (sign == std::string::npos)
        throw CLI::ValidationError("--at", "expected values such as u=1.5,B.x=2/3");
      settings.at.push_back({std::string(lang::trim(part.substr(0, sign))), part.substr(sign + 1)});
    }
  };
  command.add_option_function<std::string>("--at", read_values, "Also evaluate at these parameters")
      ->type_name("u=1.5,...");
  add_number(command, "--seed", settings.options.seed, 0, UINT64_MAX, "Has no effect");
}

std::string extension_of(const std::string& name) {
  return lang::to_lower(std::filesystem::path(name).extension().string());
}

void add_locus_options(CLI::App& command, Settings& settings) {
  add_file_options(command, settings);
  command.add_option("--format", "The form of the output, if its name does not tell (default text)")
      ->check(
          CLI::IsMember({"text", "latex", "json", "svg", "tikz", "html"}, CLI::ignore_case).description(""))
      ->type_name("text|latex|json|svg|tikz|html");
  add_theorem_formats(command, settings);
  add_number(command, "--seed", settings.options.seed, 0, UINT64_MAX,
             "Another seed gives another figure (default 0)");
  add_number(command, "-j,--jobs", settings.jobs, 1, 1024, "Has no effect: queries run in turn");
  add_limits(command, settings.options);
}

void complete_locus_settings(const CLI::App& command, Settings& settings) {
  if (command.count("--seed") == 0) settings.options.seed = 0;
  const std::string format = command.count("--format") > 0
                                 ? "." + lang::to_lower(command["--format"]->as<std::string>())
                                 : extension_of(settings.output);
  if (format == ".latex" || format == ".tex") settings.answer_format = AnswerFormat::latex;
  if (format == ".json") settings.answer_format = AnswerFormat::json;
  if (format == ".tikz") settings.figure_format = FigureFormat::tikz;
  if (format == ".html" || format == ".htm") settings.figure_format = FigureFormat::html;
  settings.wants_figure = format == ".svg" || settings.figure_format != FigureFormat::svg;
  settings.options.illustrate = settings.answer_format == AnswerFormat::latex;
}

void complete_draw_settings(const CLI::App& command, Settings& settings) {
  if (command.count("--seed") == 0) settings.options.seed = 0;
  const std::string extension = extension_of(settings.output);
  if (command.count("--format") > 0 || extension.empty() || extension == ".svg") return;
  const bool is_page = extension == ".html" || extension == ".htm";
  if (!is_page && extension != ".tex" && extension != ".tikz") {
    throw CLI::ValidationError("--output",
                               "expected a name that ends in .svg, .tex or .html, or else --format");
  }
  settings.figure_format = is_page ? FigureFormat::html : FigureFormat::tikz;
}

void add_common_options(CLI::App& command, Settings& settings, bool batch) {
  add_file_options(command, settings);
  std::vector<std::pair<std::string, OutputFormat>> formats{
      {"text", OutputFormat::text}, {"latex", OutputFormat::latex}, {"json", OutputFormat::json}};
  if (batch) formats.emplace_back("junit", OutputFormat::junit);
  add_choice(command, "--format", settings.style.format, formats, "The form of the output (default text)");
  add_theorem_formats(command, settings);
  add_prover_options(command, settings.options);
  add_limits(command, settings.options);
  add_number(command, "-j,--jobs", settings.jobs, 1, 1024, "Worker processes (default: all cores)");
  add_shard_option(command, settings);
  command.add_flag("--trace", settings.options.trace,
                   "Show each method tried, with its outcome and cost, on standard error");
}

void add_prove_options(CLI::App& command, Settings& settings) {
  add_common_options(command, settings, false);
}

void add_check_options(CLI::App& command, Settings& settings) {
  add_common_options(command, settings, true);
  command.add_flag("--accept-partial", settings.style.accept_partial,
                   "Take a claim that holds in part as expected");
  command.add_flag("--resume", settings.resumes,
                   "Go on with the JSON file that an interrupted run left at -o");
}

void complete_resume_settings(const CLI::App& command, Settings& settings) {
  // As in `--resume results.json`.
  const auto journal = std::ranges::find_if(
      settings.paths, [](const std::string& path) { return extension_of(path).starts_with(".json"); });
  if (settings.output.empty() && journal != settings.paths.end()) {
    settings.output = *journal;
    settings.paths.erase(journal);
  }
  if (command.count("--format") == 0) settings.style.format = OutputFormat::json;
  if (settings.style.format != OutputFormat::json || settings.output.empty() || settings.output == "-")
    throw CLI::ValidationError("--resume", "needs `--format json` and `-o FILE`");
  settings.has_seed = command.count("--seed") > 0;
}

void add_verify_options(CLI::App& command, Settings& settings) {
  command.add_option("paths", settings.paths, "JSON files; - is standard input")
      ->required()
      ->type_name("FILE");
  command.add_option("-o,--output", settings.output, "Write to this file")->type_name("FILE");
  add_choice<OutputFormat>(command, "--format", settings.style.format,
                           {{"text", OutputFormat::text}, {"json", OutputFormat::json}},
                           "The form of the output (default text)");
  add_limits(command, settings.options);
}

/// In the order of Command.
std::vector<CLI::App*> add_commands(CLI::App& app, Settings& settings) {
  std::vector<CLI::App*> commands;
  const auto add = [&](const char* name, const char* job, const std::string& example,
                       void (*add_options)(CLI::App&, Settings&)) {
    CLI::App* command = app.add_subcommand(name, job)->footer("Example: porism " + example);
    // To declare the options of all commands takes longer than most proofs.
    command->preparse_callback([command, add_options, &settings](std::size_t) {
      add_options(*command, settings);
      command->get_option("paths")->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    });
    commands.push_back(command);
  };
  add("prove", "Decide each claim and print its transcript",
      "prove theorems/conics/pascal.geo --format latex -o pascal.tex", add_prove_options);
  add("check", "Decide many claims, one line each, and compare with `expect`",
      "check theorems/triangles --format junit -o report.xml", add_check_options);
  add("verify", "Re-check the bracket proofs and counterexamples in the JSON of `prove`",
      "prove theorems/conics/pascal.geo --format json | porism verify -", add_verify_options);
  add("qe", "Eliminate the quantifiers of `eliminate` lines or of SMT-LIB",
      R"(qe theorems/cad-bank/basic.geo --theorem "2.1 Parametric parabola")", add_qe_options);
  add("cad", "Decompose space into cells on which a formula's signs are constant",
      R"(cad theorems/cad-bank/basic.geo --theorem "2.1 Parametric parabola" --count)", add_cad_options);
  add("draw", "Draw a figure as SVG, TikZ or a draggable page",
      "draw theorems/circles/simson-line.geo -o simson.html", add_draw_options);
  add("solve", "Solve the equations of the hypotheses by radicals",
      "solve theorems/constraints/napoleon-by-constraints.geo", add_solve_options);
  add("locus", "Find the locus of a point, or the envelope of a line or circle",
      "locus theorems/loci/limacon.geo -o limacon.svg", add_locus_options);
  add("discover", "List the facts that hold in a figure, as `prove` lines",
      "discover theorems/triangles/euler-line.geo", add_discover_options);
  add("convert", "Write another tool's file as .geo", "convert theorems/imported/ceva.gcl -o ceva.geo",
      add_convert_options);
  return commands;
}

}  // namespace

std::variant<Settings, ExitStatus> parse_command_line(int argc, const char* const* argv) {
  Settings settings;
  settings.jobs = available_cores();
  settings.options.seed = fresh_seed();

  CLI::App app("Proves or refutes theorems of plane geometry.", "porism");
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  app.set_version_flag("--version", "porism " PORISM_VERSION);
  app.require_subcommand(1);
  app.footer(
      "Exit status: 0 proved, or as expected; 1 refuted, or not as expected; 2 bad input; 3 undecided.");
  const std::vector<CLI::App*> commands = add_commands(app, settings);
  const auto command = [&](Command which) { return commands.at(static_cast<std::size_t>(which)); };
  try {
    if (argc > 1 && argv[1][0] != '-' &&
        app.get_subcommands([&](CLI::App* one) { return one->check_name(argv[1]); }).empty()) {
      throw CLI::ValidationError("`" + std::string(argv[1]) + "` is not a command");
    }
    app.parse(argc, argv);
    if (settings.resumes) complete_resume_settings(*command(Command::check), settings);
    if (command(Command::draw)->parsed()) complete_draw_settings(*command(Command::draw), settings);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? ExitStatus::success : ExitStatus::bad_input;
  }
  const auto chosen = std::ranges::find_if(commands, &CLI::App::parsed);
  settings.command = static_cast<Command>(chosen - commands.begin());
  if (settings.runs_queries()) complete_query_settings(**chosen, settings);
  settings.style.batch = settings.command == Command::check;
  settings.options.explain = settings.command == Command::prove;
  settings.options.illustrate = settings.options.explain && settings.style.format == OutputFormat::latex;
  if (settings.command == Command::locus) complete_locus_settings(**chosen, settings);
  return settings;
}

}  // namespace porism::cli
