find_package(QCustomPlotQt6 CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(slotwise-widgets STATIC ${sources})
set_target_properties(slotwise-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(slotwise-widgets
    PUBLIC slotwise-engine Qt6::Widgets
    PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
compile_by_folder(slotwise-widgets)
optimise_lightly(slotwise-widgets)
