# `cmake --install` gives the engine as the package PivotTutor, with the target PivotTutor::engine.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/pivot-tutor)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/PivotTutor)

set_target_properties(pivot_tutor PROPERTIES EXPORT_NAME engine)
add_library(PivotTutor::engine ALIAS pivot_tutor)
target_compile_features(pivot_tutor INTERFACE cxx_std_20)
target_link_libraries(pivot_tutor INTERFACE $<INSTALL_INTERFACE:nlohmann_json::nlohmann_json>)
if(PIVOT_TUTOR_SANITIZE)
  target_link_options(pivot_tutor INTERFACE $<INSTALL_INTERFACE:-fsanitize=address,undefined>)
endif()

install(TARGETS pivot_tutor EXPORT PivotTutorTargets INCLUDES DESTINATION ${headers})
# Boost stays inside the library, so its users need not have it.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/engine/ DESTINATION ${headers}
  FILES_MATCHING PATTERN "*.hpp" PATTERN boost_value.hpp EXCLUDE)
install(CODE "
  set(engine \"${PROJECT_SOURCE_DIR}/engine\")
  set(headers \"${headers}\")
  set(staging \"${PROJECT_BINARY_DIR}/forwarding\")
  include(\"${CMAKE_CURRENT_LIST_DIR}/forwarding_headers.cmake\")")
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/NOTICES.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(EXPORT PivotTutorTargets NAMESPACE PivotTutor:: DESTINATION ${package})

file(READ ${PROJECT_SOURCE_DIR}/package.json manifest)
string(JSON version GET "${manifest}" version)
write_basic_package_version_file(PivotTutorConfigVersion.cmake VERSION ${version} COMPATIBILITY SameMinorVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/install-config.cmake DESTINATION ${package} RENAME PivotTutorConfig.cmake)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PivotTutorConfigVersion.cmake DESTINATION ${package})
