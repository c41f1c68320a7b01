#pragma once

#include <QWidget>

class QVBoxLayout;

namespace slotwise {

class DocumentTabs;

/// What the window shows while no document is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(DocumentTabs& tabs);

protected:
    void showEvent(QShowEvent* event) override;

private:
    DocumentTabs& tabs_;
    QVBoxLayout* recent_;
};

} // namespace slotwise
