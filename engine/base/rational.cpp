#include "engine/base/rational.h"

#include <algorithm>
#include <string>

namespace slotwise {
namespace {

mpz_class wholeOf(const Rational& value)
{
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole;
}

std::optional<mpz_class> parseDigits(std::string_view text)
{
    if (text.empty() || !std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; }))
        return std::nullopt;
    return mpz_class(std::string(text), 10);
}

} // namespace

std::int64_t floorOf(const Rational& value)
{
    return wholeOf(value).get_si();
}

Rational fractionOf(const Rational& value)
{
    return value - wholeOf(value);
}

// A descent of the Stern-Brocot tree, one term of the continued fraction at a time.
Rational simplestBetween(const Rational& low, const Rational& high)
{
    const Rational whole = wholeOf(low);
    if (whole + 1 < high)
        return whole + 1;
    const Rational least = 1 / (high - whole);
    const Rational rest = low == whole ? Rational(wholeOf(least) + 1) : simplestBetween(least, 1 / (low - whole));
    return whole + 1 / rest;
}

std::string friendlyText(const Rational& value)
{
    constexpr int millionths = 1'000'000;
    if (value.get_den() == 1 || value < 0)
        return value.get_str();
    const Rational fraction = fractionOf(value);
    const Rational scaled = (fraction + 1) * millionths; // the 1 keeps leading zeros
    if (scaled.get_den() != 1)
        return (value > 1 ? wholeOf(value).get_str() + "+" : "") + fraction.get_str();
    const std::string digits = scaled.get_str();
    return wholeOf(value).get_str() + "." + digits.substr(1, digits.find_last_not_of('0'));
}

Message timeMessage(const Rational& time)
{
    return Message::verbatim(time.get_str(), friendlyText(time));
}

std::optional<Rational> parseTime(std::string_view text)
{
    if (const std::size_t plus = text.find('+');
        plus != std::string_view::npos && text.find('+', plus + 1) == std::string_view::npos) {
        const auto whole = parseDigits(text.substr(0, plus));
        const auto rest = parseTime(text.substr(plus + 1));
        return whole && rest ? std::optional<Rational>(*whole + *rest) : std::nullopt;
    }
    const std::size_t mark = text.find_first_of("/.");
    const auto left = parseDigits(text.substr(0, mark));
    if (!left)
        return std::nullopt;
    if (mark == std::string_view::npos)
        return Rational(*left);
    const auto right = parseDigits(text.substr(mark + 1));
    if (!right)
        return std::nullopt;
    if (text[mark] == '/')
        return *right == 0 ? std::nullopt : std::optional<Rational>(Rational(*left) / *right);
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, text.size() - mark - 1);
    return Rational(*left + Rational(*right) / scale);
}

} // namespace slotwise
