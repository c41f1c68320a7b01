// Graphviz is not thread-safe, cannot be interrupted, and switches the locale. In a process of its own it can be
// killed, and a crash in it costs nothing.

#include "app/layout/jobs.h"

#include <sys/prctl.h>

#include <csignal>
#include <iostream>
#include <string_view>

int main(int argc, char** argv)
{
    using namespace slotwise::layout;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (argc == 2 && std::string_view(argv[1]) == "place")
        return place(std::cin, std::cout) ? 0 : 1;
    if (argc == 3 && std::string_view(argv[1]) == "svg")
        return drawSvg(argv[2]) ? 0 : 1;
    std::cerr << "This program is started by slotwise and slotwise-cli, to lay out their graphs.\n";
    return 2;
}
