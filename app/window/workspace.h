#pragma once

#include "app/window/analyzer.h"
#include "engine/interop/import.h"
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
class Mode;
class QueryPanel;
class TransitionsPanel;
class ReplayMode;

class SummaryMode;
class TextView;

enum class ModeId : std::uint8_t { Edit, Layers, Summary, Replay, Simulate };

/// What opens a document again.
struct Reopening {
    QString path;
    Reading reading = Reading::AsWritten; ///< if it is another tool's file
    Unsupported unsupported = Unsupported::Refuse;
};

/// What a document is opened from.
struct Origin {
    std::string bytes;
    QString path = {}; ///< empty for a new document or an example
    QString name = {};
    Reopening source = {};    ///< the example or the other tool's file that it was made from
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
    /// Without a path if nothing would.
    Reopening reopening() const { return file_.path().isEmpty() ? source_ : Reopening{file_.path()}; }
    EditMode& editor() const;
    SummaryMode& summary() const;
    ReplayMode& replay() const;
    /// The computation in view as a witness file, in Replay and Simulate.
    std::optional<std::string> computationInView() const;

    ModeId modeId() const { return modeId_; }
    Mode& mode() const { return *modes_[static_cast<std::size_t>(modeId_)]; }
    void setMode(ModeId id);

    /// Of the mode's own history, if it has one, and else of the document's. Empty if there is nothing to do.
    QString undoText() const;
    QString redoText() const;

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

protected:
    void resizeEvent(QResizeEvent*) override { shareRoom(); }

private:
    void buildViews();
    void arrangeViews();
    void shareRoom();
    void connectFile();
    QSplitter* splitter(const char* id, Qt::Orientation orientation, QWidget* first, QWidget* second,
                        const QList<int>& sizes);
    void connectAsides();
    void showAside(QWidget* panel);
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
    Reopening source_;
    ModeId modeId_ = ModeId::Edit;
    bool textWanted_ = false;

    Banner* banner_;
    Drawing* drawing_;
    TextView* text_;
    FindBar* findBar_;
    QWidget* key_;
    QueryPanel* queries_;
    TransitionsPanel* transitions_;
    QStackedWidget* canvases_;
    QStackedWidget* charts_;
    QStackedWidget* panels_;
    std::array<Mode*, 5> modes_{};
};

} // namespace slotwise
