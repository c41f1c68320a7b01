#pragma once

#include <QWidget>

#include <functional>

namespace slotwise {

struct Theme;

/// Says what a picture shows: samples with a few words each, in lines. Each tells more on hover.
class Legend : public QWidget {
public:
    struct Entry {
        enum class Style : std::uint8_t { Key, Title, Assurance, Warning };

        QString text;
        QString explanation = {};
        double sampleWidth = 0;
        std::function<void(QPainter&, const QRectF&, const Theme&)> paintSample = {};
        Style style = Style::Key;
    };

    /// The entries that need more lines are left out, so the important ones come first.
    explicit Legend(int mostLines);

    void setEntries(std::vector<Entry> entries);
    void paint(QPainter& painter, const Theme& theme) const;

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QFont fontOf(const Entry& entry) const;
    /// Of the entries that fit.
    std::vector<QRectF> places(int width) const;

    int mostLines_;
    std::vector<Entry> entries_;
};

} // namespace slotwise
