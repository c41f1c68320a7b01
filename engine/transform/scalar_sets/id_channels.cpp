#include "engine/transform/scalar_sets/id_channels.h"

#include "engine/syntax/language/names.h"

#include <ranges>

namespace slotwise {
namespace {

/// From the first index to the last.
std::vector<const Syntax*> indexingsIn(const Syntax& channel)
{
    std::vector<const Syntax*> all;
    for (const Syntax* place = &channel; place->kind == Syntax::Kind::Index; place = place->parts.data())
        all.insert(all.begin(), place);
    return all;
}

} // namespace

IdChannels::IdChannels(const ModelCode& code, const IdFlow& flow) : code_(code), flow_(flow)
{
    for (const ModelCode::Piece& piece : code.pieces()) {
        if (piece.key != "send" && piece.key != "receive")
            continue;
        for (const Syntax* place : indexingsIn(piece.parts[0])) {
            Indices& indices = indices_[slotOf(*place)];
            (piece.key == "send" ? indices.sendersOwn : indices.receiversOwn) &= isOwnId(*place);
            if (piece.key == "send")
                indices.sent.insert(place->parts[1].kind == Syntax::Kind::Name ? code.keyOf(place->parts[1]) : "");
        }
    }
}

std::string IdChannels::slotOf(const Syntax& place) const
{
    return IdFlow::indexSlotOf(place, [this](const Syntax& name) { return code_.keyOf(name); });
}

bool IdChannels::isOwnId(const Syntax& place) const
{
    const Family* family = flow_.familyOf(slotOf(place));
    return family && place.parts[1].kind == Syntax::Kind::Name && code_.keyOf(place.parts[1]) == family->idKey;
}

IdChannels::Use IdChannels::useIn(const ModelCode::Piece& piece, IdRewriter& rewriter) const
{
    const Syntax& base = baseOf(piece.parts[0]);
    const std::vector<const Syntax*> places = indexingsIn(piece.parts[0]);
    if (std::ranges::none_of(places,
                             [this](const Syntax* place) { return flow_.familyOf(slotOf(*place)) != nullptr; }))
        return {.channel = rewriter.number(piece.parts[0], piece, {})};

    const bool sends = piece.key == "send";
    const bool isHandshake = code_.model().edges[piece.edge.value()].channel == ChannelKind::Handshake;
    const ModelCode::Piece* select = code_.pieceOf(piece.statement, "select");
    Use use{.channel = rewriter.isOfFamily(piece) ? code_.keyOf(base) : std::string(base.word)};
    std::vector<std::pair<const Syntax*, const Family*>> others; // which are not written before the peers are known
    for (const Syntax* place : places) {
        const Family* family = flow_.familyOf(slotOf(*place));
        const Indices& indices = indices_.at(slotOf(*place));
        const Syntax& index = place->parts[1];
        const std::string shared = indices.sent.size() == 1 ? *indices.sent.begin() : std::string();
        if (family && (base.kind != Syntax::Kind::Name ||
                       (!indices.sendersOwn &&
                        (!indices.receiversOwn || (!isHandshake && !code_.program().symbols.contains(shared))))))
            throw TellsApart(*family, place->span,
                             Message::tr("On '%1', neither side always takes its own id.")
                                 .arg(excerpt(place->span.in(code_.text()))));
        if (family && !indices.sendersOwn && !isHandshake) { // a broadcast has no one peer
            if (!sends)
                use.tests.push_back("self == " + shared);
            else
                rewriter.id(index, *family, piece, {});
        } else if (!family || sends != indices.sendersOwn) {
            const auto isSelected = [&](const Syntax& binder) {
                const std::optional<Range> range = code_.rangeOf(binder.parts[1], piece.owner);
                return index.kind == Syntax::Kind::Name && code_.keyOf(binder.parts[0]) == code_.keyOf(index) &&
                       range && family->isRange(*range);
            };
            if (family && select && std::ranges::any_of(select->parts, isSelected))
                use.peers.insert(code_.keyOf(index));
            else
                others.emplace_back(&index, family);
        }
    }
    for (const auto& [index, family] : others) {
        if (family)
            use.tests.push_back("peer == " + rewriter.id(*index, *family, piece, use.peers));
        else
            use.channel += "[" + rewriter.number(*index, piece, {}) + "]";
    }
    return use;
}

} // namespace slotwise
