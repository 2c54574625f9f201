add_library(pivot_tutor STATIC)
target_include_directories(pivot_tutor PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(pivot_tutor PUBLIC $<BUILD_INTERFACE:headers::json> PRIVATE $<BUILD_INTERFACE:headers::boost>)
target_compile_options(pivot_tutor PRIVATE ${for_size})

function(find_files result pattern)
  file(GLOB_RECURSE found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${pattern})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

find_files(sources *.cpp)
compile_in_units(pivot_tutor ${CMAKE_CURRENT_SOURCE_DIR} ${sources})

find_files(catalogues messages.json)
if(NOT EMSCRIPTEN)
  # Messages whose key or places have changed since a release, for C++ programs that still ask for them.
  find_files(released released.json)
  list(APPEND catalogues ${released})
endif()
add_custom_command(OUTPUT catalogues.cpp
  COMMAND ${CMAKE_COMMAND} "-DFILES=${catalogues}" -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/catalogues.cpp
    -P ${PROJECT_SOURCE_DIR}/cmake/catalogues.cmake
  DEPENDS ${catalogues} ${PROJECT_SOURCE_DIR}/cmake/catalogues.cmake
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)

# The wasm is optimised for size, except for the files in which large problems spend their time.
if(EMSCRIPTEN)
  set_source_files_properties(number/rational.cpp tableau/row.cpp methods/float_tableau.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions;-fno-lto")
endif()

find_files(declarations topic.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${declarations})
foreach(declaration IN LISTS declarations)
  cmake_path(GET declaration PARENT_PATH folder)
  file(READ ${declaration} topic)
  string(JSON order ERROR_VARIABLE fault GET "${topic}" order)
  if(fault)
    message(FATAL_ERROR "engine/${declaration} must be JSON with an \"order\": ${fault}")
  endif()
  list(APPEND topics ${order}:${folder})
  string(JSON fast ERROR_VARIABLE is_absent GET ${topic} optimiseForSpeed)
  if(EMSCRIPTEN AND NOT is_absent)
    string(REGEX MATCHALL "[a-z_/]+\\.cpp" fast ${fast})
    list(TRANSFORM fast PREPEND ${folder}/)
    set_source_files_properties(${fast} PROPERTIES COMPILE_OPTIONS "-Os;-finline-functions")
  endif()
endforeach()

# The folder standard-form has the function standardFormTopic().
list(SORT topics COMPARE NATURAL)
list(TRANSFORM topics REPLACE ".*/" "")
foreach(name IN LISTS topics)
  string(APPEND includes "#include \"topics/${name}/topic.hpp\"\n")
  while(name MATCHES "-(.)")
    string(TOUPPER ${CMAKE_MATCH_1} capital)
    string(REPLACE -${CMAKE_MATCH_1} ${capital} name ${name})
  endwhile()
  string(APPEND calls "${name}Topic(), ")
endforeach()
file(CONFIGURE OUTPUT gathered_topics.cpp CONTENT
  "${includes}std::vector<pivot_tutor::Topic> pivot_tutor::gatheredTopics() { return {${calls}}; }\n")

target_sources(pivot_tutor PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/catalogues.cpp ${CMAKE_CURRENT_BINARY_DIR}/gathered_topics.cpp)
