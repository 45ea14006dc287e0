find_package(GTest REQUIRED)
if(NOT FLINT_3_INCLUDE_DIR)
  find_library(CALCIUM_LIBRARY calcium REQUIRED)
endif()

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER test_sources EXCLUDE REGEX "/tests/(benchmark|fuzz)/[^/]*$")
# Compiled here so that it is checked like all else; scripts/fuzz.sh links it.
add_library(porism_fuzz_entry OBJECT fuzz/readers.cpp)
target_include_directories(porism_fuzz_entry PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(porism_fuzz_entry PRIVATE porism::porism)
add_executable(porism_tests ${test_sources})
add_dependencies(porism_tests porism)
target_include_directories(porism_tests PRIVATE . ${PROJECT_SOURCE_DIR}/src)
target_precompile_headers(porism_tests PRIVATE <algorithm> <filesystem> <fmt/format.h> <gtest/gtest.h> <nlohmann/json.hpp>)
set_target_properties(porism_tests PROPERTIES UNITY_BUILD ${PORISM_UNITY} UNITY_BUILD_BATCH_SIZE 4)
target_compile_options(porism_tests PRIVATE -O1 -fno-strict-aliasing)
target_compile_definitions(porism_tests PRIVATE PORISM_PROGRAM="$<TARGET_FILE:porism>"
                                                PORISM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                PORISM_CXX_FLAGS="${CMAKE_CXX_FLAGS}")
target_link_libraries(porism_tests PRIVATE porism::porism GTest::gtest_main fmt::fmt pugixml::pugixml
                                           nlohmann_json::nlohmann_json ${CALCIUM_LIBRARY} ${NUMBER_LIBRARIES})

include(GoogleTest)
gtest_discover_tests(porism_tests)
