add_executable(engine bindings.cpp)
target_link_libraries(engine PRIVATE pivot_tutor)
target_compile_options(engine PRIVATE ${for_size})
set_target_properties(engine PROPERTIES SUFFIX .cjs)
target_link_options(engine PRIVATE
  $<$<BOOL:${PIVOT_TUTOR_SMALL}>:-Oz>
  --bind
  --no-entry
  -sMODULARIZE=1
  # The wrapper hands over the wasm itself, so this one build serves pages, workers and Node.
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  # No eval: a content security policy would block it.
  -sDYNAMIC_EXECUTION=0
  -sINITIAL_MEMORY=16MB)
