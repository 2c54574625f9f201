file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(pivot_tutor STATIC ${sources})
target_include_directories(pivot_tutor PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(pivot_tutor PUBLIC headers::json PRIVATE headers::boost)
