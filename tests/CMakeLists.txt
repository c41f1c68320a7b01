find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)
find_package(benchmark CONFIG REQUIRED)
set(CMAKE_AUTOMOC ON)

add_library(test-families STATIC support/families.cpp)
target_include_directories(test-families PUBLIC ${PROJECT_SOURCE_DIR})

add_library(test-models STATIC support/models.cpp support/general_models.cpp support/grid_exploration.cpp
    support/general_exploration.cpp support/region_graph.cpp support/imports.cpp
    support/awkward_models.cpp fuzz/readers.cpp)
target_compile_definitions(test-models PUBLIC SLOTWISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test-models PUBLIC slotwise-engine test-families Qt6::Test)
optimise_lightly(test-models)

# Each file is a program of its own. Tests are labelled `engine` or `window`.
function(add_qt_tests label library)
    add_custom_target(${label}-tests)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        target_link_libraries(${name} PRIVATE ${library} Qt6::Test)
        target_compile_options(${name} PRIVATE -O0) # their time is spent in the product
        add_dependencies(${label}-tests ${name})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 600)
    endforeach()
endfunction()

file(GLOB engine_tests CONFIGURE_DEPENDS engine/*_test.cpp)
add_qt_tests(engine test-models ${engine_tests} app/cli_test.cpp app/manual_test.cpp)
target_compile_definitions(files_test PRIVATE SLOTWISE_CMAKE="${CMAKE_COMMAND}")
add_dependencies(cli_test slotwise-cli)
add_dependencies(manual_test slotwise-cli)

# Without libFuzzer they are only compiled, for the linter.
foreach(reader model query witness certificate import)
    if(SLOTWISE_SANITIZE MATCHES fuzzer)
        add_executable(fuzz_${reader} fuzz/fuzzer.cpp fuzz/readers.cpp)
        target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${reader} OBJECT fuzz/fuzzer.cpp)
    endif()
    target_compile_definitions(fuzz_${reader} PRIVATE SLOTWISE_READER="${reader}")
    target_link_libraries(fuzz_${reader} PRIVATE slotwise-engine)
endforeach()

add_executable(engine_bench bench/engine_bench.cpp)
target_link_libraries(engine_bench PRIVATE test-models benchmark::benchmark)

add_executable(peer_bench bench/peer_bench.cpp)
target_link_libraries(peer_bench PRIVATE test-families)
target_compile_definitions(peer_bench PRIVATE SLOTWISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(peer_bench slotwise-cli)

if(NOT SLOTWISE_WINDOW)
    return()
endif()

add_library(test-driver STATIC support/driver.cpp)
target_link_libraries(test-driver PUBLIC slotwise-window test-models Qt6::Test)
optimise_lightly(test-driver)

file(GLOB widget_tests CONFIGURE_DEPENDS widgets/*_test.cpp)
add_qt_tests(window test-driver ${widget_tests} app/desktop_test.cpp app/foreign_test.cpp app/thread_test.cpp)
target_compile_definitions(foreign_test PRIVATE SLOTWISE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_test(NAME drawing_test_high_dpi COMMAND drawing_test)
set_tests_properties(drawing_test_high_dpi PROPERTIES LABELS window TIMEOUT 600 ENVIRONMENT QT_SCALE_FACTOR=2)

add_executable(window_bench bench/window_bench.cpp)
target_link_libraries(window_bench PRIVATE test-driver benchmark::benchmark)

add_executable(screenshots screenshots.cpp)
target_link_libraries(screenshots PRIVATE test-driver)
target_compile_options(screenshots PRIVATE -O0)
add_test(NAME tutorial COMMAND screenshots)
set_tests_properties(tutorial PROPERTIES LABELS window TIMEOUT 600)
