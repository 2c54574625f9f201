# Files that are compiled, or linted, as one unit share the cost of the library headers. So a name in an
# anonymous namespace must be unique within the largest unit that its file can be in.

# The largest unit of a file, from its path in engine/ or in tests/engine/.
function(largest_unit_of source result)
  if(source MATCHES "^topics/([^/]+)/")
    set(unit ${CMAKE_MATCH_1})
  elseif(source MATCHES "^(read|tutor)/")
    set(unit ${CMAKE_MATCH_1})
  else()
    set(unit mathematics)
  endif()
  set(${result} ${unit} PARENT_SCOPE)
endfunction()

# Without PIVOT_TUTOR_FEW_UNITS, a unit is at most eight files of one folder, so that a rebuild is quick.
function(compile_in_units target root)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    if(PIVOT_TUTOR_FEW_UNITS)
      largest_unit_of(${source} unit)
    else()
      cmake_path(GET source PARENT_PATH folder)
      string(MAKE_C_IDENTIFIER ${folder} folder)
      list(APPEND in_${folder} ${source})
      list(LENGTH in_${folder} count)
      math(EXPR batch "(${count} - 1) / 8")
      set(unit ${folder}_${batch})
    endif()
    target_sources(${target} PRIVATE ${root}/${source})
    set_source_files_properties(${root}/${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()
