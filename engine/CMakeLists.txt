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

# Optimising is most of the build's time, so each folder gets only as much as its speed is worth.
add_library(slotwise-engine STATIC floors.checked)
function(add_folders name level)
    list(JOIN ARGN "|" folders)
    list(FILTER sources INCLUDE REGEX "/engine/(${folders})/[^/]*$")
    add_library(${name} OBJECT ${sources})
    compile_by_folder(${name})
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:${level}>)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PRIVATE ${public} ${private})
    target_sources(slotwise-engine PRIVATE $<TARGET_OBJECTS:${name}>)
endfunction()

set(public Threads::Threads PkgConfig::GMP nlohmann_json::nlohmann_json)
set(private absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::inlined_vector absl::strings pugixml::pugixml taocpp::pegtl PkgConfig::UTF8PROC)
add_folders(engine-kernels -O3 search/dbm)
add_folders(engine-searches -O2 base model/time search/vm search/regions search/zones search/fixed_size search/backward)
add_folders(engine-support -O1 model syntax/.* transform checkers/witness checkers/certificate search/trace)
add_folders(engine-seldom-run -Og transform/.* checkers/lock_step portfolio.* interop.*)
target_include_directories(slotwise-engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(slotwise-engine PUBLIC ${public} PRIVATE ${private})

file(RELATIVE_PATH helpers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/slotwise)
target_compile_definitions(engine-searches PRIVATE SLOTWISE_HELPERS_FROM_BINDIR="${helpers}")
