# Fails if a file of the engine includes one that it must not see: cmake -DENGINE=FOLDER -P floors.cmake
#
# A folder sees the floors below its own. So the checkers in `semantics` and `certificate` see no search, and no search sees another.
cmake_minimum_required(VERSION 3.25)
set(floors
    "base"
    "model"
    "language"
    "semantics format time lowering"
    "certificate code dbm query"
    "search unfolding"
    "regions windows network cubes"
    "check"
    "reductions import resizing"
    "interop summary")

set(below "")
foreach(floor IN LISTS floors)
    separate_arguments(floor)
    foreach(folder IN LISTS floor)
        set(seen_by_${folder} ${below} ${folder})
    endforeach()
    list(APPEND below ${floor})
endforeach()

file(GLOB_RECURSE files RELATIVE ${ENGINE} ${ENGINE}/*.cpp ${ENGINE}/*.h)
foreach(file IN LISTS files)
    string(REGEX MATCH "^[^/]*" folder ${file})
    if(NOT DEFINED seen_by_${folder})
        message(SEND_ERROR "engine/${file} lies on no floor.")
    endif()
    file(STRINGS ${ENGINE}/${file} includes REGEX "^[ \t]*#[ \t]*include[ \t]*(\"|<(engine|widgets|app|tests)/)")
    foreach(include IN LISTS includes)
        if(NOT include MATCHES "\"engine/([a-z]+)/[a-z_0-9]+\\.h\"" OR NOT CMAKE_MATCH_1 IN_LIST seen_by_${folder})
            message(SEND_ERROR "engine/${file} may include only the floors below it: ${include}")
        endif()
    endforeach()
endforeach()
