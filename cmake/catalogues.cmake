# A script that writes the C++ source OUTPUT from the messages.json FILES, whose paths are from the current folder.
# Each message is one line, and a JSON string is a C++ string too.

foreach(file IN LISTS FILES)
  cmake_path(GET file PARENT_PATH folder)
  string(MAKE_C_IDENTIFIER "in_${file}" name)
  file(READ ${file} messages)
  string(JSON count ERROR_VARIABLE fault LENGTH "${messages}")
  if(fault)
    message(FATAL_ERROR "engine/${file} is not JSON: ${fault}")
  endif()
  string(REGEX REPLACE "\n[ \t]*(\"[^\"]+\") *: *([^\n]*\"),?" "\n  {\\1, \\2}," phrases "${messages}")
  string(APPEND tables "constexpr Phrase ${name}[] = ${phrases};\n")
  string(APPEND all "  {\"${folder}\", ${name}},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"model/catalogue.hpp\"
namespace pivot_tutor {
namespace {
${tables}
constexpr Catalogue all[] = {\n${all}};
}
std::span<const Catalogue> catalogues() { return all; }
}
")
