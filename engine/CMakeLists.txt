file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(pivot_tutor STATIC ${sources})
target_include_directories(pivot_tutor PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(pivot_tutor PUBLIC headers::json PRIVATE headers::boost)

# The page has a size budget, and a short run spends more time compiling wasm than running it. Only the
# arithmetic is optimised for speed.
if(EMSCRIPTEN)
  list(FILTER sources EXCLUDE REGEX "/engine/(number|model|tableau|methods|analysis)/")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()
