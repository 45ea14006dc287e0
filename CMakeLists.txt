cmake_minimum_required(VERSION 3.22)
project(porism VERSION 1.0.0 DESCRIPTION "A prover for plane geometry" LANGUAGES CXX)

option(PORISM_TESTS "Build the tests" OFF)
option(PORISM_BENCHMARKS "Build the benchmark, which needs CGAL's CORE" OFF)
option(PORISM_WERROR "Treat warnings as errors" OFF)
option(PORISM_UNITY "Compile files in groups: a clean build is quicker, a small change slower" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# -O2 keeps a clean build short.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 raises these inside std::string and std::optional.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
  # It takes the files of a group for headers.
  add_compile_options(-Wno-subobject-linkage)
endif()
if(PORISM_WERROR)
  add_compile_options(-Werror)
endif()

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_library(MINIZIP_LIBRARY minizip REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
set(NUMBER_LIBRARIES ${FLINT_LIBRARY} ${GMP_LIBRARY})
# FLINT 3 contains Arb and Calcium; with FLINT 2 they are libraries of their own.
find_path(FLINT_3_INCLUDE_DIR flint/arb.h)
if(NOT FLINT_3_INCLUDE_DIR)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  list(PREPEND NUMBER_LIBRARIES ${ARB_LIBRARY})
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/[^/]*$")
add_library(porism_library STATIC ${library_sources})
# The wrappers hand their own storage to FLINT under FLINT's types.
file(GLOB arith_sources src/arith/*.cpp)
set_source_files_properties(${arith_sources} PROPERTIES COMPILE_OPTIONS -fno-strict-aliasing SKIP_PRECOMPILE_HEADERS ON)
find_file(JSXGRAPH jsxgraphcore.js PATHS /usr/share/javascript/jsxgraph PATH_SUFFIXES distrib REQUIRED)
set(page_dir ${PROJECT_SOURCE_DIR}/src/figure/page)
set_source_files_properties(
  src/report/page_assets.cpp
  PROPERTIES COMPILE_DEFINITIONS "PORISM_JSXGRAPH=\"${JSXGRAPH}\";PORISM_PAGE_DIR=\"${page_dir}\""
             OBJECT_DEPENDS "${JSXGRAPH};${page_dir}/model.js;${page_dir}/view.js;${page_dir}/page.css")
if(PORISM_UNITY)
  include(scripts/groups.cmake)
  compile_in_groups(porism_library ${library_sources})
endif()
add_library(porism::porism ALIAS porism_library)
set_target_properties(porism_library PROPERTIES OUTPUT_NAME porism EXPORT_NAME porism)
target_include_directories(porism_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> PRIVATE src)
target_precompile_headers(porism_library PRIVATE <algorithm> <array> <chrono> <cmath> <complex> <deque> <functional>
                          <map> <memory> <optional> <set> <span> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
target_compile_features(porism_library PUBLIC cxx_std_20)
target_link_libraries(porism_library PRIVATE ${NUMBER_LIBRARIES} ${UTF8PROC_LIBRARY} ${MINIZIP_LIBRARY} fmt::fmt
                                             pugixml::pugixml Threads::Threads)
target_include_directories(porism_library SYSTEM
                           PRIVATE $<TARGET_PROPERTY:nlohmann_json::nlohmann_json,INTERFACE_INCLUDE_DIRECTORIES>)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
add_executable(porism ${cli_sources})
target_include_directories(porism PRIVATE src)
target_compile_definitions(porism PRIVATE PORISM_VERSION="${PROJECT_VERSION}")
target_link_libraries(porism PRIVATE porism::porism CLI11::CLI11 fmt::fmt Threads::Threads)

if(PROJECT_IS_TOP_LEVEL)
  include(scripts/packaging/install.cmake)
endif()
if(PORISM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PORISM_BENCHMARKS)
  add_subdirectory(tests/benchmark)
endif()
