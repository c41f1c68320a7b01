#include "engine/interop/uppaal/uppaal_code.h"

#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

namespace slotwise {
namespace {

std::set<std::string> takenBeside(std::string_view source, std::set<std::string> reserved)
{
    for (std::size_t begin = 0, end = 0; begin < source.size(); begin = end + 1) {
        for (end = begin; end < source.size() && (absl::ascii_isalnum(source[end]) || source[end] == '_');)
            ++end;
        reserved.emplace(source.substr(begin, end - begin));
    }
    return reserved;
}

} // namespace

UppaalCode::UppaalCode(std::string_view source, const std::set<std::string>& declared)
    : reserved_(wordsOfUppaal()), names_(takenBeside(source, reserved_))
{
    respelt_["process"] = freshName("process_t");
    for (const std::string& word : reserved_) // those that mean the same here
        if (!declared.contains(word) && (word == "abs" || word.ends_with("int8_t") || word.ends_with("6_t") ||
                                         word == "int32_t" || word.find("INT") <= 1))
            respelt_[word] = word;
}

std::string UppaalCode::name(std::string_view word)
{
    if (const auto known = respelt_.find(word); known != respelt_.end())
        return known->second;
    const std::string plain = toAsciiName(std::string(word));
    const bool stays = plain == word && (isReservedWord(word) || !reserved_.contains(plain));
    return respelt_[std::string(word)] = stays ? plain : freshName(plain);
}

std::string UppaalCode::declaredName(std::string_view word)
{
    if (!isReservedWord(word))
        return name(word);
    std::string& known = wordsAsNames_[std::string(word)];
    if (known.empty())
        known = freshName(std::string(word) + "_");
    return known;
}

/// The keywords, signs and comments that no piece covers.
void UppaalCode::respell(std::string_view text, Span span, Patches& patches)
{
    std::size_t done = span.begin;
    for (const Lexeme& lexeme : lexemesOf(text, span)) {
        if (const Span gap{done, lexeme.span.begin}; !gap.empty())
            patches.replace(gap, absl::StrReplaceAll(std::string(gap.in(text)), {{"#", "//"}, {"\u00A0", " "}}));
        const bool isName = lexeme.kind == Lexeme::Kind::Word && lexeme.text != "sum";
        if (lexeme.text == "lossy")
            patches.replace(lexeme.span, "broadcast");
        else
            patches.replace(lexeme.span, isName ? name(lexeme.text) : std::string(lexeme.text));
        done = lexeme.span.end;
    }
}

std::string UppaalCode::patched(std::string_view text, Span span, const std::vector<Syntax>& pieces,
                                const Special& special)
{
    std::map<std::size_t, const Syntax*> inOrder;
    for (const Syntax& piece : pieces)
        if (!piece.span.empty())
            inOrder[piece.span.begin] = &piece;
    Patches patches;
    std::size_t done = span.begin;
    for (const auto& [begin, piece] : inOrder) {
        respell(text, {done, begin}, patches);
        patches.replace(piece->span, translate(text, *piece, special));
        done = piece->span.end;
    }
    respell(text, {done, span.end}, patches);
    return patches.applyTo(text, span);
}

std::string UppaalCode::translate(std::string_view text, const std::vector<Syntax>& pieces, const Special& special)
{
    return patched(text, {0, text.size()}, pieces, special);
}

/// Operators are written anew, since a model file has some that UPPAAL lacks or groups in another way.
std::string UppaalCode::translate(std::string_view text, const Syntax& piece, const Special& special)
{
    using enum Syntax::Kind;
    if (const auto own = special ? special(piece) : std::nullopt)
        return *own;
    if (piece.kind == Name)
        return name(piece.word);
    if (piece.kind != Prefix && piece.kind != Binary && piece.kind != Chain)
        return patched(text, piece.span, piece.parts, special);
    std::string result;
    for (const Syntax& part : piece.parts) {
        const bool bindsCloser = (part.kind == Prefix && piece.kind != Prefix) || part.kind == Postfix ||
                                 part.kind == Name || part.kind == Number || part.kind == Call ||
                                 part.kind == Index || part.kind == Member || piece.word == "," ||
                                 (piece.kind == Chain && part.kind == Binary && part.word != "xor");
        const std::string operand = translate(text, part, special);
        if (piece.kind == Prefix)
            result = piece.word;
        else if (!result.empty())
            result += (piece.word == "," ? "" : " ") + std::string(piece.word) + " ";
        result += bindsCloser ? operand : "(" + operand + ")";
    }
    return result;
}

} // namespace slotwise
