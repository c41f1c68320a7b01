#pragma once

#include <string>

namespace slotwise {

class Workspace;

/// Each asks for a file, writes it, and tells of a failure on the workspace's banner.
void exportDrawing(Workspace& workspace);
/// For another tool.
void exportModel(Workspace& workspace);
void exportChart(Workspace& workspace);
void saveWitness(Workspace& workspace);
void saveCertificate(Workspace& workspace, const std::string& text);

} // namespace slotwise
