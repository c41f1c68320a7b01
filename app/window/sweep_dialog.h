#pragma once

namespace slotwise {

class Workspace;

/// Opens the workspace's sweep over one or two constants, in a window beside it, or brings it to the front.
void showSweep(Workspace& workspace);

} // namespace slotwise
