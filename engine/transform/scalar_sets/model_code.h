#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "engine/syntax/language/syntax.h"

#include <set>

namespace slotwise {

/// All code of a general network as syntax, with what each name stands for.
class ModelCode {
public:
    /// The code of a `declare` or `system` statement, or of one attribute.
    struct Piece {
        StatementId statement = 0;
        std::string_view key = {};
        Value value = {};
        std::optional<TemplateId> owner = {};
        std::optional<EdgeId> edge = {};
        std::vector<Syntax> parts = {};
    };

    explicit ModelCode(const std::string& text);
    ModelCode(const ModelCode&) = delete; // the syntax points into it
    ModelCode& operator=(const ModelCode&) = delete;

    const ModelFile& file() const { return file_; }
    const Model& model() const { return *file_.model; }
    const Program& program() const { return file_.model->program; }
    std::string_view text() const { return file_.source.text; }
    /// In the order of the text, without those of the templates that have no process.
    const std::vector<Piece>& pieces() const { return pieces_; }
    const Piece* pieceOf(StatementId statement, std::string_view key) const;

    /// The same for all uses of one symbol. A parameter that is a reference has that of what it refers to.
    std::string keyOf(const Syntax& name) const;
    std::string ownKeyOf(const Syntax& name) const;
    void alias(const std::string& parameter, const std::string& referent) { aliases_[parameter] = referent; }
    const Syntax* function(const std::string& key) const;
    /// Of a constant or a type: the keys that its definition names.
    const std::map<std::string, std::set<std::string>>& definitions() const { return definitions_; }
    /// Those keys, and the constants and types that are made from them.
    std::set<std::string> dependantsOf(std::set<std::string> keys) const;

    /// Of an expression that is the same for all processes of `owner`, and never changes.
    std::optional<Datum> valueOf(const Syntax& expression, std::optional<TemplateId> owner) const;
    /// The same for text that is no part of the model.
    std::optional<Datum> valueOf(const std::string& expression) const;
    std::optional<Range> rangeOf(const Syntax& type, std::optional<TemplateId> owner) const;
    void addConstant(const std::string& key) { constants_.insert(key); }
    /// Once the constant parameters have been added.
    void findConstants();

private:
    void add(StatementId statement, std::string_view key, std::optional<TemplateId> owner,
             std::optional<EdgeId> edge = {});
    bool isConstant(const Syntax& expression) const;

    std::vector<Mention> mentions_;
    ModelFile file_;
    std::map<std::size_t, std::string> keys_; ///< by where a name begins
    std::map<std::string, std::string> aliases_;
    std::vector<Piece> pieces_;
    std::map<std::pair<StatementId, std::string_view>, std::size_t> numbers_;
    std::map<std::string, const Syntax*> functions_;
    std::set<std::string> constants_;
    std::map<std::string, std::set<std::string>> definitions_;
};

/// Of this one and of all below it.
void forEachPart(const Syntax& syntax, const std::function<void(const Syntax&)>& visit);
/// The array that is indexed, and so on down to a name.
const Syntax& baseOf(const Syntax& place);

} // namespace slotwise
