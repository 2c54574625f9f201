add_library(pivot_tutor STATIC)
target_include_directories(pivot_tutor PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(pivot_tutor PUBLIC headers::json)

# Each folder depends only on those before it.
foreach(folder number model read write tableau methods analysis tutor)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(engine_${folder} OBJECT ${sources})
  target_include_directories(engine_${folder} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(engine_${folder} PRIVATE headers::boost headers::json)
  # A few files at a time share the cost of the library headers, and an edit still rebuilds little.
  set_target_properties(engine_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)
  # The page has a size budget, so only reading and arithmetic are optimised for speed.
  if(EMSCRIPTEN AND folder MATCHES "write|tutor")
    target_compile_options(engine_${folder} PRIVATE -Os)
  endif()
  target_sources(pivot_tutor PRIVATE $<TARGET_OBJECTS:engine_${folder}>)
endforeach()
