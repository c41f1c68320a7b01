find_package(CLI11 CONFIG REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(slotwise-cli ${cli_sources})
target_compile_definitions(slotwise-cli PRIVATE SLOTWISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(slotwise-cli PRIVATE slotwise-engine CLI11::CLI11 PkgConfig::GRAPHVIZ)

if(NOT SLOTWISE_WINDOW)
    return()
endif()

# A library, so that the tests drive the very window that users get.
file(GLOB window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(slotwise-window STATIC ${window_sources})
set_target_properties(slotwise-window PROPERTIES AUTOMOC ON)
target_compile_definitions(slotwise-window PRIVATE SLOTWISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(slotwise-window PUBLIC slotwise-widgets)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.dtn)
qt_add_resources(slotwise-window resources PREFIX / BASE ${resources} FILES ${examples} ${resources}/slotwise.svg)

set(english ${PROJECT_SOURCE_DIR}/translations/slotwise_en.ts)
qt_add_translation(compiled_translations ${english} OPTIONS -silent)
qt_add_resources(slotwise-window translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})
add_custom_target(update-translations
    Qt6::lupdate -silent -pluralonly -no-obsolete -locations none -I . app engine widgets -ts ${english}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_executable(slotwise main.cpp)
target_link_libraries(slotwise PRIVATE slotwise-window)
