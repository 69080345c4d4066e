if(NOT TARGET mfasp::mfasp)
  include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
  include(${CMAKE_CURRENT_LIST_DIR}/mfasp-targets.cmake)
endif()
