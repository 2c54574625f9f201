# Run by the install step: writes a header for each line of moved_headers.txt, and installs it in `headers`.

cmake_path(ABSOLUTE_PATH headers BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
file(REMOVE_RECURSE "${staging}")
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/moved_headers.txt" moves REGEX "^[^#]")
foreach(move IN LISTS moves)
  string(REGEX MATCHALL "[^: ]+" homes "${move}")
  list(POP_FRONT homes released)
  # A header that is still there, but has lost some of its names, keeps its text.
  set(text "#pragma once\n")
  if(EXISTS "${engine}/${released}")
    file(READ "${engine}/${released}" text)
  endif()
  string(APPEND text "\n// These hold the names that this header had in an earlier release.\n")
  foreach(home IN LISTS homes)
    # A topic may have been deleted.
    if(NOT home STREQUAL released AND (EXISTS "${engine}/${home}" OR NOT home MATCHES "^topics/"))
      string(APPEND text "#include <${home}>\n")
    endif()
  endforeach()
  file(WRITE "${staging}/${released}" "${text}")
  file(REMOVE "$ENV{DESTDIR}${headers}/${released}")
endforeach()
file(INSTALL "${staging}/" DESTINATION "${headers}")
