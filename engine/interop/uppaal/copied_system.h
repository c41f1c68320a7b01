#pragma once

#include "engine/interop/uppaal/copied_scope.h"
#include "engine/interop/uppaal/uppaal_file.h"

namespace slotwise {

/// A template, and the processes that the system makes of it.
struct CopiedTemplate {
    const UppaalFile::Template* source = nullptr;
    std::size_t processes = 0;                           ///< 2 stands for several
    std::vector<std::span<const Syntax>> arguments = {}; ///< of each instance that names them
    std::unique_ptr<CopiedScope> scope = {};
    std::map<std::string, std::string> byId = {}; ///< the locations' new names
    std::map<std::string, std::string, std::less<>> byName = {};
    std::set<std::string> urgent = {};
};

/// The declarations and the system of an UPPAAL file that is read as copies: which templates run, and what the
/// names in each mean.
class CopiedSystem {
public:
    /// Both must outlive it. Throws InputError.
    CopiedSystem(const UppaalFile& file, ModelSketch& sketch);

    CopiedScope& global() { return global_; }
    /// In the order of the file; at least one.
    const std::vector<CopiedTemplate*>& running() const { return running_; }
    /// Of a process, by its name without arguments. Null unless that template runs.
    const CopiedTemplate* templateOf(std::string_view process) const;
    /// Where the processes are listed.
    Span place() const { return place_; }

private:
    struct Instance {
        CopiedTemplate* of = nullptr;
        std::span<const Syntax> arguments = {};
        bool isFamily = false; ///< it has parameters of its own
    };

    void readStatement(const Syntax& statement);
    void readInstance(const Syntax& statement);
    Instance instanceNamed(const Syntax& name);
    void list(const Syntax& name);
    const Syntax* commonArgument(const CopiedTemplate& each, std::size_t index) const;
    void declareLocals(CopiedTemplate& each);

    const UppaalFile& file_;
    ModelSketch& sketch_;
    CopiedScope global_;
    std::map<std::string, CopiedTemplate, std::less<>> templates_;
    std::map<std::string, Instance, std::less<>> instances_;
    std::vector<CopiedTemplate*> running_;
    Span place_;
};

} // namespace slotwise
