#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "engine/syntax/language/syntax.h"

#include <initializer_list>

namespace slotwise {

/// Reads the parts of one statement. A fault in one part becomes a problem of the file, and the others are still
/// read.
class StatementReader {
public:
    using Use = std::function<void(const Expression&)>;

    StatementReader(ModelFile& file, StatementId id) : file_(file), id_(id) {}

    const Statement& statement() const { return file_.source.statements[id_]; }

    /// Reports attributes that are not among `keys`, or stand twice.
    void allow(const std::vector<std::string_view>& keys) const;

    /// Returns whether `use` ran without a fault.
    bool head(const Use& use) const;
    /// An attribute that is absent is skipped, and so is an empty one, which allow() reports.
    void attribute(std::string_view key, const Use& use) const;
    /// The same for UPPAAL's language; with no key, the head.
    bool code(std::string_view key, const std::function<void(Parser&)>& use) const;
    bool flag(std::string_view key) const;
    Figure figure() const;

    /// Returns whether `work` ran without a fault.
    bool guarded(const std::function<void()>& work) const;
    void report(Span span, Message message, Severity severity = Severity::Error) const;

private:
    bool attempt(Span span, const Use& use) const;

    ModelFile& file_;
    StatementId id_;
};

} // namespace slotwise
