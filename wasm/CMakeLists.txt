function(aquacost_module name core)
  add_executable(${name} bindings.cpp)
  target_link_libraries(${name} PRIVATE ${core})
  target_compile_options(${name} PRIVATE ${AQUACOST_WARNINGS})
  # Every flag here is known both to Debian's Emscripten 3.1.6 and to current releases.
  target_link_options(${name} PRIVATE
    --bind -sMODULARIZE
    # 3.1.6's own loader for Node fails under Node 20. This one runs there too, as the library instantiates the module.
    -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm
    # No generated code, so that it runs under a Content-Security-Policy.
    -sDYNAMIC_EXECUTION=0
    -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH
    # Current releases default to 64 KB, which is too little.
    -sTOTAL_STACK=1048576
  )
endfunction()

aquacost_module(full aquacost_core)
aquacost_module(embed aquacost_core_small)
