#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "engine/syntax/language/syntax.h"

#include <absl/functional/function_ref.h>

namespace slotwise {

/// Reads the parts of one statement. A fault in one part becomes a problem of the file, and the others are still
/// read.
class StatementReader {
public:
    using Use = absl::FunctionRef<void(const Syntax&)>;

    /// `script` is that of its code. Names and positions are in the paper's dialect in every file.
    StatementReader(ModelFile& file, StatementId id, Script script = Script::Plain)
        : file_(file), id_(id), script_(script)
    {}

    Script script() const { return script_; }
    std::string_view text() const { return file_.source.text; }
    const Statement& statement() const { return file_.source.statements[id_]; }

    /// Reports attributes that are not among `keys`, or stand twice.
    void allow(std::span<const std::string_view> keys) const;
    void allow(std::initializer_list<std::string_view> keys) const { allow(std::span(keys)); }

    /// Returns whether `use` ran without a fault.
    bool head(Use use) const;
    /// An attribute that is absent is skipped, and so is an empty one, which allow() reports.
    void attribute(std::string_view key, Use use) const;
    /// The same for code; with no key, the head.
    bool code(std::string_view key, absl::FunctionRef<void(Parser&)> use) const;
    bool flag(std::string_view key) const;
    Figure figure() const;

    /// Returns whether `work` ran without a fault.
    bool guarded(absl::FunctionRef<void()> work) const;
    void report(Span span, Message message, Severity severity = Severity::Error) const;

private:
    void report(Problem problem) const;
    bool attempt(Span span, Use use) const;

    ModelFile& file_;
    StatementId id_;
    Script script_;
};

} // namespace slotwise
