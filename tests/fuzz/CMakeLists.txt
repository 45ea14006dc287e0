# A project of its own, for Clang. Only the readers are compiled again; the rest comes from the ordinary build.
cmake_minimum_required(VERSION 3.22)
project(porism_fuzz LANGUAGES CXX)

set(root ${PROJECT_SOURCE_DIR}/../..)
find_package(porism REQUIRED PATHS ${root}/build NO_DEFAULT_PATH)
file(GLOB sources CONFIGURE_DEPENDS ${root}/src/lang/*.cpp ${root}/src/import/*.cpp ${root}/src/check/*.cpp
     ${root}/src/query/smt_*.cpp)
add_executable(porism_fuzz readers.cpp ${sources})
include(${root}/scripts/groups.cmake)
compile_in_groups(porism_fuzz ${sources})
target_include_directories(porism_fuzz PRIVATE ${root}/src)
target_compile_options(porism_fuzz PRIVATE -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined
                                           -fno-sanitize-recover=all)
# The library's groups hold the readers too; the instrumented ones come first, and win.
target_link_options(porism_fuzz PRIVATE -fsanitize=fuzzer,address,undefined LINKER:--allow-multiple-definition)
target_link_libraries(porism_fuzz PRIVATE porism::porism)
