add_library(catch_main OBJECT catch_main.cpp)
target_link_libraries(catch_main PUBLIC headers::catch2)
target_compile_definitions(catch_main PUBLIC CATCH_CONFIG_NO_POSIX_SIGNALS)

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/engine CONFIGURE_DEPENDS engine/*.cpp)
list(FILTER sources INCLUDE REGEX "^support/|^(${PIVOT_TUTOR_TEST_FOLDER}).*")
add_executable(engine_tests)
compile_in_units(engine_tests ${CMAKE_CURRENT_SOURCE_DIR}/engine ${sources})
target_include_directories(engine_tests PRIVATE engine)
target_link_libraries(engine_tests PRIVATE pivot_tutor catch_main)
target_compile_definitions(engine_tests PRIVATE TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_precompile_headers(engine_tests PRIVATE <catch2/catch.hpp> <nlohmann/json.hpp>)

# Optimising the tests themselves costs more time than it saves, and the sanitizers are for the engine.
target_compile_options(catch_main PUBLIC -O0 -g0 $<$<BOOL:${PIVOT_TUTOR_SANITIZE}>:-fno-sanitize=all>)
if(EMSCRIPTEN)
  set_target_properties(engine_tests PROPERTIES SUFFIX .cjs)
  target_link_options(engine_tests PRIVATE -O1 -Wl,--lto-O0 -sWASM_BIGINT -sNODERAWFS=1 -sEXIT_RUNTIME=1 -sWASM_ASYNC_COMPILATION=0)
endif()
