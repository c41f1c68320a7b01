#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace slotwise {

/// A message across the top that does not stop the user's work.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Offer {
        const char* id;
        QString text;
        std::function<void()> act;
    };

    Banner();

    /// Replaces the last message. Taking an offer closes it.
    void say(const QString& text, const std::vector<Offer>& offers = {});
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* label_;
    QHBoxLayout* offers_;
};

} // namespace slotwise
