# Fails if a file of the engine includes one that it must not see: cmake -DENGINE=FOLDER -P floors.cmake
#
# A folder sees itself and the floors below its own. So the checkers see no search, and no search sees another.
# A subfolder that is not listed belongs to its parent.
cmake_minimum_required(VERSION 3.25)
set(floors
    "base"
    "model"
    "syntax/language"
    "syntax/dtn"
    "transform"
    "checkers"
    "search/dbm search/vm"
    "search/trace"
    "search/regions search/zones search/fixed_size search/backward"
    "portfolio"
    "interop")

set(below "")
foreach(floor IN LISTS floors)
    separate_arguments(floor)
    foreach(folder IN LISTS floor)
        set(seen_by_${folder} ${below} ${folder})
    endforeach()
    list(APPEND below ${floor})
endforeach()

# The listed folder that holds the file `path`; empty if there is none.
function(folder_of path result)
    cmake_path(GET path PARENT_PATH folder)
    while(folder AND NOT DEFINED seen_by_${folder})
        cmake_path(GET folder PARENT_PATH folder)
    endwhile()
    set(${result} "${folder}" PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ENGINE} ${ENGINE}/*.cpp ${ENGINE}/*.h)
foreach(file IN LISTS files)
    folder_of(${file} folder)
    if(NOT folder)
        message(SEND_ERROR "engine/${file} lies on no floor.")
    endif()
    file(STRINGS ${ENGINE}/${file} includes REGEX "^[ \t]*#[ \t]*include[ \t]*(\"|<(engine|widgets|app|tests)/)")
    foreach(include IN LISTS includes)
        set(included "")
        if(include MATCHES "\"engine/([a-z_][a-z_0-9/]*\\.h)\"")
            folder_of(${CMAKE_MATCH_1} included)
        endif()
        if(NOT included OR NOT included IN_LIST seen_by_${folder})
            message(SEND_ERROR "engine/${file} may include only the floors below it: ${include}")
        endif()
    endforeach()
endforeach()
