#pragma once

#include "app/window/analyzer.h"
#include "widgets/document/autosave.h"
#include "widgets/support/banner.h"

#include <QWidget>

#include <array>

class QSplitter;
class QStackedWidget;

namespace slotwise {

class Drawing;
class EditMode;
class FindBar;
class GroundsPanel;
class Mode;
class QueryPanel;
class ReplayMode;

class SummaryMode;
class TextView;

enum class ModeId : std::uint8_t { Edit, Layers, Summary, Replay, Simulate };

/// What a document is opened from.
struct Origin {
    std::string bytes;
    QString path = {}; ///< empty for a new document or an example
    QString name = {};
    QStringList notices = {}; ///< about how it came to be
    std::vector<Banner::Offer> offers = {};
};

/// One open document with all its views: a tab of the main window.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// Throws Error if the bytes are not text.
    explicit Workspace(Origin origin);
    ~Workspace() override;

    Document& document() { return document_; }
    DocumentFile& file() { return file_; }
    Results& results() { return results_; }
    Analyzer& analyzer() { return analyzer_; }
    Drawing& drawing() const { return *drawing_; }
    Banner& banner() const { return *banner_; }
    EditMode& editor() const;
    SummaryMode& summary() const;
    ReplayMode& replay() const;
    /// The computation in view as a witness file, in Replay and Simulate.
    std::optional<std::string> computationInView() const;

    ModeId modeId() const { return modeId_; }
    Mode& mode() const { return *modes_[static_cast<std::size_t>(modeId_)]; }
    void setMode(ModeId id);

    bool textShown() const { return textWanted_; }
    void setTextShown(bool shown);
    void find();
    /// Opens the result in a tab of its own.
    void convertTo(NetworkKind kind);
    void checkEveryTransition();
    /// On the banner; if they are many, with a way to list them.
    void tell(const QStringList& notices, std::vector<Banner::Offer> offers = {});
    /// Takes over what is still being typed in a field, as leaving it would.
    void commitTyping();

signals:
    /// Anything that a menu or the title shows.
    void stateChanged();
    /// Something made from this document is to open in a tab of its own.
    void documentWanted(const slotwise::Origin& origin);

private:
    void buildViews();
    void connectFile();
    QSplitter* splitter(const char* id, Qt::Orientation orientation, QWidget* first, QWidget* second,
                        const QList<int>& sizes);
    void connectGrounds();
    void showCanvas();
    void openSummary();
    void addEscape();
    void makeResizable();
    void askForConstant(const std::string& name);
    void reload();
    void leaveField();

    Document document_;
    DocumentFile file_;
    Autosave autosave_;
    Results results_;
    Analyzer analyzer_;
    ModeId modeId_ = ModeId::Edit;
    bool textWanted_ = false;

    Banner* banner_;
    Drawing* drawing_;
    TextView* text_;
    FindBar* findBar_;
    QueryPanel* queries_;
    QStackedWidget* canvases_;
    QStackedWidget* charts_;
    QStackedWidget* panels_;
    std::array<Mode*, 5> modes_{};
};

} // namespace slotwise
