#pragma once

// The PEGTL rules that the grammars share. Heavy: for those only.

#include "engine/syntax/language/names.h"
#include "engine/syntax/language/problem.h"

#include <tao/pegtl.hpp>

namespace slotwise::grammar {

using namespace tao::pegtl;

using Input = memory_input<tracking_mode::lazy, eol::lf, const char*>;

template <bool (*Accepts)(char32_t)>
struct CharacterIf {
    using rule_t = CharacterIf;
    using subs_t = empty_list;

    template <typename In>
    static bool match(In& in)
    {
        const auto next = tao::pegtl::internal::peek_utf8::peek(in);
        if (!next || !Accepts(next.data))
            return false;
        in.bump_in_this_line(next.size);
        return true;
    }
};

struct Blank : sor<one<' ', '\t'>, utf8::one<0xA0, 0x2007, 0x2009, 0x202F, 0x3000, 0xFEFF>> {};
struct Blanks : star<Blank> {};
struct NameTail : CharacterIf<continuesName> {};
struct Word : seq<CharacterIf<startsName>, star<NameTail>> {};

/// The part of a grammar's state that turns pointers into offsets.
struct Cursor {
    std::string_view text;

    std::size_t offsetOf(const char* place) const { return static_cast<std::size_t>(place - text.data()); }

    template <typename Matched>
    Span spanOf(const Matched& matched) const
    {
        return {offsetOf(matched.begin()), offsetOf(matched.end())};
    }

    /// The word or single character that `in` stands at.
    template <typename In>
    Span nextToken(const In& in) const
    {
        Input rest(in.current(), in.end(), "");
        parse<opt<sor<plus<NameTail>, utf8::not_one<'\n'>>>>(rest);
        return {offsetOf(in.current()), offsetOf(rest.current())};
    }
};

/// Ends the parse with `Describe(the text that was found)`.
template <Message (*Describe)(std::string_view found)>
struct Fail {
    using rule_t = Fail;
    using subs_t = empty_list;

    template <apply_mode, rewind_mode, template <typename...> class, template <typename...> class, typename In>
    static bool match(In& in, Cursor& cursor)
    {
        const Span found = cursor.nextToken(in);
        throw InputError(found, Describe(excerpt(found.in(cursor.text))));
    }
};

} // namespace slotwise::grammar
