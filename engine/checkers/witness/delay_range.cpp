#include "engine/checkers/witness/delay_range.h"

namespace slotwise {

void DelayRange::restrict(Relation relation, const Rational& bound)
{
    const bool included = !isStrict(relation);
    if (boundsBelow(relation) && bound >= least) {
        leastIncluded = included && (bound > least || leastIncluded);
        least = bound;
    }
    if (boundsAbove(relation) && (!most || bound <= *most)) {
        mostIncluded = included && (!most || bound < *most || mostIncluded);
        most = bound;
    }
}

void DelayRange::require(const Rational& value, int slope, Relation relation, Constant bound)
{
    if (slope != 0)
        restrict(slope > 0 ? relation : mirrored(relation), (bound - value) * slope);
    else if (!holds(value, relation, bound))
        restrict(Relation::Less, 0);
}

bool DelayRange::empty() const
{
    return most && (*most < least || (*most == least && !(leastIncluded && mostIncluded)));
}

Rational DelayRange::soonest() const
{
    return leastIncluded ? least : simplestBetween(least, most.value_or(least + 2));
}

std::string DelayRange::toString() const
{
    if (most == least)
        return friendlyText(least);
    return (leastIncluded ? "[" : "(") + friendlyText(least) + ", " + (most ? friendlyText(*most) : "∞") +
           (mostIncluded ? "]" : ")");
}

DelayRange DelayRange::operator&(const DelayRange& other) const
{
    DelayRange both = *this;
    both.restrict(other.leastIncluded ? Relation::AtLeast : Relation::Greater, other.least);
    if (other.most)
        both.restrict(other.mostIncluded ? Relation::AtMost : Relation::Less, *other.most);
    return both;
}

DelayRange DelayRange::untilChangeOf(const DelayRange& other) const
{
    DelayRange before = *this;
    before.restrict(other.leastIncluded ? Relation::Less : Relation::AtMost, other.least);
    const DelayRange inside = *this & other;
    return !before.empty() ? before : !inside.empty() ? inside : *this;
}

bool DelayRange::contains(const Rational& delay) const
{
    return !(*this & DelayRange{.least = delay, .leastIncluded = true, .most = delay, .mostIncluded = true})
                .empty();
}

} // namespace slotwise
