find_package(Threads REQUIRED)
find_package(absl CONFIG REQUIRED)
find_package(nlohmann_json 3.11 CONFIG REQUIRED)
find_package(pegtl 3.2 CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_custom_command(OUTPUT floors.checked
    COMMAND ${CMAKE_COMMAND} -DENGINE=${CMAKE_CURRENT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/floors.cmake
    COMMAND ${CMAKE_COMMAND} -E touch floors.checked
    DEPENDS ${sources} floors.cmake
    COMMENT "Checking that no include runs upward" VERBATIM)

# These take no measurable time when they run, and much to optimise.
set(seldom_run ${sources})
list(FILTER seldom_run INCLUDE REGEX "/engine/(interop|reductions|summary)/[^/]*$")
list(REMOVE_ITEM sources ${seldom_run})
add_library(slotwise-exchange OBJECT ${seldom_run})
optimise_lightly(slotwise-exchange)

add_library(slotwise-engine STATIC ${sources} floors.checked $<TARGET_OBJECTS:slotwise-exchange>)
foreach(target slotwise-engine slotwise-exchange)
    compile_by_folder(${target})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target}
        PUBLIC Threads::Threads PkgConfig::GMP nlohmann_json::nlohmann_json
        PRIVATE absl::flat_hash_map absl::flat_hash_set absl::strings pugixml::pugixml taocpp::pegtl PkgConfig::UTF8PROC)
endforeach()

file(RELATIVE_PATH helpers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/slotwise)
target_compile_definitions(slotwise-engine PRIVATE SLOTWISE_HELPERS_FROM_BINDIR="${helpers}")
