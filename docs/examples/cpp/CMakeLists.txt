cmake_minimum_required(VERSION 3.20)
project(Pottery LANGUAGES CXX)

find_package(PivotTutor 0.1 REQUIRED)
add_executable(pottery pottery.cpp)
target_link_libraries(pottery PRIVATE PivotTutor::engine)
