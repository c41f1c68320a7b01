#pragma once

#include "engine/model/term.h"

namespace slotwise {

/// Puts a term together: works out what it can yield, and folds it if its operands are numbers.
Term combined(Term::Op op, std::vector<Term> operands, Datum value = 0);
Term combined(Term::Op op, Term operand, Datum value = 0);
Term combined(Term::Op op, Term left, Term right, Datum value = 0);

/// The place so many cells after `place`.
Term shiftedBy(Term place, Address cells);

/// Whether a clock or one of a query's atoms stands in it.
bool isTimed(const Term& term);

} // namespace slotwise
