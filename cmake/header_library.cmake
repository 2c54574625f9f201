# Makes the target headers::NAME for the header-only library whose FOLDER holds HEADER.
# The folder is linked into the build tree: /usr/include itself would hide Emscripten's C library.
function(header_library name folder header)
  find_path(${name}_INCLUDE_DIR ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include
    NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(private ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${private})
  file(CREATE_LINK ${${name}_INCLUDE_DIR}/${folder} ${private}/${folder} SYMBOLIC)
  add_library(headers::${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(headers::${name} INTERFACE ${private})
endfunction()
