#pragma once

#include <QMetaType>
#include <QStringList>

namespace slotwise {

class Document;
class Results;

/// How a query stands, in words.
struct QueryReport {
    /// Only the first three are answers about the model as it is now. What is absent was asked for and is not
    /// there.
    enum class Status : std::uint8_t { Satisfied, Violated, Absent, Unknown, Stale, Open, Faulty };
    enum class Offer : std::uint8_t { None, Witness, Proof, RunToAFault };

    Status status = Status::Open;
    Offer offer = Offer::None;
    bool hasProof = false;    ///< though something else may be offered first
    bool isQualified = false; ///< it must not be taken without its warnings
    QString verdict;
    QString reason;
    QStringList warnings;
    QString name; ///< the user's, if it has one
    QString formula;
    QString sentence; ///< a claim, not a finding
    QString method;

    bool operator==(const QueryReport&) const = default;
};

QueryReport reportOn(std::size_t query, const Document& document, const Results& results);

} // namespace slotwise

Q_DECLARE_METATYPE(slotwise::QueryReport)
