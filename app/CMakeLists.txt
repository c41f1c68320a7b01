find_package(CLI11 CONFIG REQUIRED)

pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libgvc libcgraph)

# The one program that links Graphviz, whose licence does not go with QCustomPlot's.
file(GLOB layout_sources CONFIGURE_DEPENDS layout/*.cpp layout/*.h)
add_executable(slotwise-layout ${layout_sources})
target_include_directories(slotwise-layout PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(slotwise-layout PRIVATE PkgConfig::GRAPHVIZ)
compile_by_folder(slotwise-layout)
optimise_lightly(slotwise-layout)
install(TARGETS slotwise-layout DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/slotwise)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(slotwise-cli ${cli_sources})
target_compile_definitions(slotwise-cli PRIVATE SLOTWISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(slotwise-cli PRIVATE slotwise-engine CLI11::CLI11)
compile_by_folder(slotwise-cli)
optimise_lightly(slotwise-cli)
add_dependencies(slotwise-cli slotwise-layout)
install(TARGETS slotwise-cli)

if(NOT SLOTWISE_WINDOW)
    return()
endif()

# A library, so that the tests drive the very window that users get.
file(GLOB window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(slotwise-window STATIC ${window_sources})
set_target_properties(slotwise-window PROPERTIES AUTOMOC ON)
target_compile_definitions(slotwise-window PRIVATE SLOTWISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(slotwise-window PUBLIC slotwise-widgets)
compile_by_folder(slotwise-window)
optimise_lightly(slotwise-window)
add_dependencies(slotwise-window slotwise-layout)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.dtn)
qt_add_resources(slotwise-window resources PREFIX / BASE ${resources} FILES ${examples} ${resources}/slotwise.svg)

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(slotwise-window manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

set(english ${PROJECT_SOURCE_DIR}/translations/slotwise_en.ts)
set(others ${PROJECT_SOURCE_DIR}/translations/slotwise_de.ts ${PROJECT_SOURCE_DIR}/translations/slotwise_fr.ts)
qt_add_translation(compiled_translations ${english} ${others} OPTIONS -silent)
qt_add_resources(slotwise-window translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})
# The command line is for scripts, and stays English.
set(collect Qt6::lupdate -silent -no-obsolete -locations none -I . app/main.cpp app/window engine widgets)
add_custom_target(update-translations
    COMMAND ${collect} -pluralonly -ts ${english}
    COMMAND ${collect} -ts ${others}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_executable(slotwise main.cpp)
target_link_libraries(slotwise PRIVATE slotwise-window)
optimise_lightly(slotwise)
install(TARGETS slotwise)
