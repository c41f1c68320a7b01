#include "engine/checkers/witness/delay_range.h"

#include "engine/base/assertion.h"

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
    ASSERT(slope >= -1 && slope <= 1);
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
    ASSERT(!empty());
    return leastIncluded ? least : simplestBetween(least, most.value_or(least + 2));
}

std::string DelayRange::toString() const
{
    if (most == least)
        return friendlyText(least);
    return (leastIncluded ? "[" : "(") + friendlyText(least) + ", " + (most ? friendlyText(*most) : "∞") +
           (mostIncluded ? "]" : ")");
}

void DelayRange::intersect(const DelayRange& other)
{
    restrict(other.leastIncluded ? Relation::AtLeast : Relation::Greater, other.least);
    if (other.most)
        restrict(other.mostIncluded ? Relation::AtMost : Relation::Less, *other.most);
}

DelayRange DelayRange::operator&(const DelayRange& other) const
{
    DelayRange both = *this;
    both.intersect(other);
    return both;
}

DelayRange DelayRange::after(const DelayRange& other) const
{
    if (!other.most)
        return none();
    DelayRange rest = *this;
    rest.restrict(other.mostIncluded ? Relation::Greater : Relation::AtLeast, *other.most);
    return rest;
}

DelayRange DelayRange::untilChangeOf(const DelayRange& other) const
{
    DelayRange before = *this;
    before.restrict(other.leastIncluded ? Relation::Less : Relation::AtMost, other.least);
    if (!before.empty())
        return before;
    const DelayRange inside = *this & other;
    return inside.empty() ? *this : inside;
}

bool DelayRange::contains(const Rational& delay) const
{
    const bool isLateEnough = leastIncluded ? delay >= least : delay > least;
    if (!isLateEnough || !most)
        return isLateEnough;
    return mostIncluded ? delay <= *most : delay < *most;
}

} // namespace slotwise
