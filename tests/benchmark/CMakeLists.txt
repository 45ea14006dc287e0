find_library(MPFR_LIBRARY mpfr REQUIRED)
add_executable(porism_benchmark benchmark.cpp core_peer.cpp process.cpp)
target_link_libraries(porism_benchmark PRIVATE porism::porism ${MPFR_LIBRARY} ${GMP_LIBRARY})
add_executable(porism_bank_benchmark bank.cpp process.cpp)

foreach(benchmark porism_benchmark porism_bank_benchmark)
  add_dependencies(${benchmark} porism)
  target_include_directories(${benchmark} PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(${benchmark} PRIVATE PORISM_PROGRAM="$<TARGET_FILE:porism>"
                                                  PORISM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${benchmark} PRIVATE fmt::fmt Threads::Threads)
endforeach()
