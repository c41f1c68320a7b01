#include "engine/syntax/dtn/sections.h"

#include "engine/syntax/dtn/statement_reader.h"

namespace slotwise {
namespace {

/// `within` is the keyword that opened the block, or Network.
std::optional<Message> whyMisplaced(Keyword keyword, Keyword within, NetworkKind kind)
{
    using enum Keyword;
    const bool isNet = kind == NetworkKind::Petri;
    const bool ofAutomata = keyword == Location || keyword == Edge;
    if (keyword == Slotwise || keyword == Network)
        return Message::tr("'%1' may stand only once, at the top.");
    if (isNet && ofAutomata)
        return Message::tr("'%1' belongs to automata. A Petri net has places, transitions and arcs.");
    if (isNet && (keyword == Observer || keyword == End))
        return Message::tr(
            "'%1' has no place in a Petri net, whose tokens have no names for an observer to watch.");
    if (!isNet && (keyword == Place || keyword == Transition || keyword == Arc))
        return Message::tr("'%1' belongs to Petri nets. This network has locations and edges.");
    if (kind != NetworkKind::General && (keyword == Declare || keyword == Template || keyword == System))
        return Message::tr("'%1' belongs to general networks: 'slotwise 2' and 'network general'.");
    if (kind == NetworkKind::General && within == Network && ofAutomata)
        return Message::tr("In a general network, '%1' stands between 'template NAME' and 'end'.");
    if (within == Network || keyword == End || keyword == Clocks || ofAutomata)
        return std::nullopt;
    if (within == Observer)
        return Message::tr("'%1' cannot stand inside an observer. Close that with 'end' first.");
    if (keyword != Declare && keyword != Const)
        return Message::tr("'%1' cannot stand inside a template. Close that with 'end' first.");
    return std::nullopt;
}

} // namespace

Sections splitSections(ModelFile& file, NetworkKind kind)
{
    Sections sections{.top = {.opening = 1}};
    Keyword within = Keyword::Network;
    Section* section = &sections.top;
    Block* block = nullptr;
    for (StatementId id = 2; id < file.source.statements.size(); ++id) {
        const Statement& statement = file.source.statements[id];
        const Keyword keyword = statement.keyword;
        if (block)
            block->last = id;
        std::optional<Message> why = whyMisplaced(keyword, within, kind);
        if (!why && keyword == Keyword::End && (!block || !statement.head.span.empty() || statement.block))
            why = Message::tr("'%1' stands alone on its line, and closes a template or an observer.");
        if (why)
            StatementReader(file, id).report(statement.span, std::move(*why).arg(spelling(keyword)));
        if (keyword == Keyword::End) {
            within = Keyword::Network;
            section = &sections.top;
            block = nullptr;
        } else if (!why && (keyword == Keyword::Observer || keyword == Keyword::Template)) {
            within = keyword;
            section =
                &(keyword == Keyword::Template ? sections.templates : sections.observers).emplace_back(Section{id});
            block = &(keyword == Keyword::Template ? file.templates : file.observers).emplace_back(Block{id, id});
        } else if (!why) {
            section->statements.push_back(id);
            if (block && (keyword == Keyword::Clocks || keyword == Keyword::Declare))
                (keyword == Keyword::Clocks ? block->clocks : block->code).push_back(id);
        }
    }
    if (block)
        StatementReader(file, block->opening)
            .report(file.source.statements[block->opening].span,
                    Message::tr("This %1 has no 'end'.").arg(spelling(within)));
    return sections;
}

Section only(const Section& section, std::initializer_list<Keyword> keywords, const Source& source)
{
    Section chosen{section.opening};
    std::ranges::copy_if(section.statements, std::back_inserter(chosen.statements), [&](StatementId id) {
        return std::ranges::count(keywords, source.statements[id].keyword) > 0;
    });
    return chosen;
}

} // namespace slotwise
