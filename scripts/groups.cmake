# Headers cost more to compile than our code. Each layer has its own namespace, so one file of each can share a
# translation unit.
function(compile_in_groups target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    if(source MATCHES "/src/([a-z]+)/[a-z_/]*\\.cpp$")
      list(APPEND files_of_${CMAKE_MATCH_1} ${source})
      list(LENGTH files_of_${CMAKE_MATCH_1} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
