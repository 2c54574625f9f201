add_library(pivot_tutor STATIC)
target_include_directories(pivot_tutor PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(pivot_tutor PUBLIC $<BUILD_INTERFACE:headers::json>)

# Each folder depends only on those before it. The folders inside tutor are its topics.
file(GLOB topics RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS tutor/*/topic.cpp)
list(TRANSFORM topics REPLACE "/topic.cpp" "")
foreach(folder number model read write tableau methods analysis transport tutor ${topics})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  string(REPLACE "/" "_" part engine_${folder})
  add_library(${part} OBJECT ${sources})
  target_include_directories(${part} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${part} PRIVATE headers::boost headers::json)
  # Files that are compiled together share the cost of the library headers.
  set_target_properties(${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16)
  target_compile_options(${part} PRIVATE ${for_size})
  target_sources(pivot_tutor PRIVATE $<TARGET_OBJECTS:${part}>)
endforeach()
if(EMSCRIPTEN)
  # The element has a size budget, so only the files in which large problems spend their time are made for speed.
  set_source_files_properties(number/rational.cpp tableau/row.cpp methods/float_tableau.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions;-fno-lto")
  set_source_files_properties(transport/basic_plan.cpp transport/forest.cpp transport/network.cpp
    PROPERTIES COMPILE_OPTIONS "-Os;-finline-functions")
endif()
