#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QLabel;

namespace slotwise {

class Table;

/// The document's problems, each by the name of its place, with an offer to declare a name that is unknown. It is
/// hidden while there are none.
class ProblemList : public QWidget {
    Q_OBJECT

public:
    ProblemList(Document& document, QWidget* parent);

signals:
    /// `inText` after a double click.
    void placeWanted(std::size_t offset, bool inText);
    /// Its value is still to be typed.
    void constantDeclared(const QString& name);
    void refused(const QString& reason);

private:
    void refresh();
    void refreshOffer();
    void addOffer(const char* id, const QString& text, const std::function<void(const QString& name)>& declare);
    void declareClock(const QString& name);

    Document& document_;
    QStringList lines_;
    std::optional<Span> undeclared_;
    QLabel* heading_;
    Table* table_;
    QWidget* offer_;
    QLabel* offerTitle_;
};

} // namespace slotwise
