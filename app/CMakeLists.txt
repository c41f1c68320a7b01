find_package(CLI11 CONFIG REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(slotwise-cli ${cli_sources})
target_compile_definitions(slotwise-cli PRIVATE SLOTWISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(slotwise-cli PRIVATE slotwise-engine CLI11::CLI11)
