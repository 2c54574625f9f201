cmake_minimum_required(VERSION 3.20)
project(Outside LANGUAGES CXX)

find_package(PivotTutor 0.1 REQUIRED)
add_executable(solve solve.cpp)
target_link_libraries(solve PRIVATE PivotTutor::engine)
