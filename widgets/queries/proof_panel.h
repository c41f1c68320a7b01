#pragma once

#include <QWidget>

#include <memory>

class QLabel;
class QListWidget;

namespace slotwise {

class Canvas;
struct Certification;

namespace proof {
struct Reason;
}

/// Why a query is safe: its certificate in words, and on the drawing.
class ProofPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProofPanel(Canvas& drawing);
    ~ProofPanel() override;

    /// Requires a certificate, for the model of the drawing.
    void setProof(std::shared_ptr<const Certification> certification);

signals:
    void done();
    void saveWanted(const std::string& text);

private:
    void paintOnDrawing();

    Canvas& drawing_;
    std::shared_ptr<const Certification> certification_;
    std::vector<proof::Reason> reasons_;
    QLabel* title_;
    QLabel* argument_;
    QListWidget* list_;
};

} // namespace slotwise
