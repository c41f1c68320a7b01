#pragma once

#include "widgets/document/document.h"
#include "widgets/editor/properties.h"

#include <QWidget>

#include <list>

class QCheckBox;
class QComboBox;

class QLabel;

namespace slotwise {

class ExpressionField;
class Form;

/// The form for the selected item, or with nothing selected for the model's title.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document);

signals:
    /// A field was left with a text that cannot be used.
    void refused(const QString& reason);

private:
    struct Row {
        std::optional<Item::Kind> kind; ///< none: of the model
        Property property;
        ExpressionField* field = nullptr;
        MergeKey typing = 0;
    };

    void addRow(std::optional<Item::Kind> kind, const Property& property);
    QComboBox* addEnd(const char* id, const QString& title);
    bool concerns(const Row& row) const;
    void commit(Row& row);
    QString heading() const;
    void refresh();
    void refreshFlags();
    void refreshEnds();

    Document& document_;
    std::optional<Item> item_;
    std::list<Row> rows_;
    Form* form_;
    QLabel* heading_;
    QLabel* longNote_;
    QLabel* problem_;
    QCheckBox* initial_;
    QCheckBox* urgent_;
    QCheckBox* committed_;
    QCheckBox* inhibitor_;
    QWidget* flags_;
    QComboBox* source_ = nullptr;
    QComboBox* target_ = nullptr;
    const Row* committing_ = nullptr;
};

} // namespace slotwise
