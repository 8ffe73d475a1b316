# Writes the rows of built-plants.csv as C++, for src/evidence/built_plants.cpp. The compiler checks their values, and
# reports a wrong one at its line of the CSV.
function(compile_built_plants output)
  set(csv ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/built-plants.csv)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${csv})
  file(READ ${csv} text)
  # CMake's lists give these characters a meaning, so they become C++ escapes.
  string(REPLACE "\\" "\\134" text "${text}")
  string(REPLACE ";" "\\073" text "${text}")
  string(REPLACE "[" "\\133" text "${text}")
  string(REPLACE "]" "\\135" text "${text}")
  string(REGEX MATCHALL "[^\r\n]+" lines "${text}")
  list(POP_FRONT lines header)
  string(REGEX MATCHALL "[a-z_]+" columns "${header}")

  set(number 1)
  foreach(line IN LISTS lines)
    math(EXPR number "${number} + 1")
    string(REGEX MATCHALL "((\"[^\"]*\")+|[^,\"]*)," cells "${line},")
    foreach(column cell IN ZIP_LISTS columns cells)
      if(NOT DEFINED column OR NOT DEFINED cell)
        message(FATAL_ERROR "${csv}:${number}: a row needs one cell for each column. Quote a cell that has a comma.")
      endif()
      string(REGEX REPLACE ",$" "" cell "${cell}")
      string(REGEX REPLACE "^\"(.*)\"$" "\\1" cell "${cell}")
      string(REPLACE "\"\"" "\\\"" ${column} "${cell}")
    endforeach()
    string(APPEND rows "#line ${number} \"${csv}\"\n"
           "checked({.name = \"${name}\", .state = \"${state}\", .process = detail(\"${process}\"), "
           ".source = detail(\"${source}\"), .mgd = ${mgd}, .cost_musd = ${cost_musd}, .year = ${year}, "
           ".kind = PlantKind::${kind}, .scope = CostScope::${scope}}),\n")
  endforeach()
  file(CONFIGURE OUTPUT ${output} CONTENT "@rows@" @ONLY)
endfunction()
