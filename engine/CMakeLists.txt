find_package(Threads REQUIRED)
find_package(absl CONFIG REQUIRED)
find_package(nlohmann_json 3.11 CONFIG REQUIRED)
find_package(pegtl 3.2 CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(slotwise-engine STATIC ${sources})
target_include_directories(slotwise-engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(slotwise-engine
    PUBLIC Threads::Threads PkgConfig::GMP nlohmann_json::nlohmann_json
    PRIVATE absl::flat_hash_map absl::flat_hash_set absl::strings pugixml::pugixml taocpp::pegtl PkgConfig::UTF8PROC)
