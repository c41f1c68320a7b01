#include "app/window/manual.h"

#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QAbstractTextDocumentLayout>
#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>
#include <array>

namespace slotwise {
namespace {

constexpr std::array pages{"tutorial", "fischer", "kinds",        "general", "window",
                           "queries",  "trust",   "certificates", "format",  "cli",
                           "interop",  "theory",  "performance",  "methods", "architecture"};
constexpr int widestPicture = 720;

QString markdownOf(const QString& page)
{
    QFile file(":/docs/" + page + ".md");
    return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

class Reader : public QTextBrowser {
public:
    /// Markdown has no anchors in Qt, so `section` is looked for among the headings.
    void display(const QString& page, const QString& section)
    {
        static const QRegularExpression unspoken("[^\\w -]");
        setMarkdown(markdownOf(page));
        document()->setDocumentMargin(18);
        QTextBlock wanted;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0)
                continue;
            QTextBlockFormat spaced;
            spaced.setTopMargin(16);
            spaced.setBottomMargin(6);
            QTextCursor(block).mergeBlockFormat(spaced);
            if (block.text().toLower().remove(unspoken).replace(' ', '-') == section)
                wanted = block;
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame))
                setRules(*table);
        verticalScrollBar()->setValue(
            wanted.isValid() ? qRound(document()->documentLayout()->blockBoundingRect(wanted).top()) : 0);
    }

    QVariant loadResource(int, const QUrl& name) override
    {
        QImage picture = QImage(":/docs/" + name.path())
                             .scaledToWidth(qRound(widestPicture * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

private:
    void setRules(QTextTable& table) const
    {
        QTextTableFormat format = table.format();
        format.setBorderCollapse(true);
        format.setBorderBrush(Theme::of(palette()).faint);
        format.setCellPadding(4);
        table.setFormat(format);
        QTextBlockFormat tight;
        tight.setTopMargin(0);
        tight.setBottomMargin(0);
        for (QTextBlock block = table.firstCursorPosition().block();
             block.isValid() && block.position() <= table.lastPosition(); block = block.next())
            QTextCursor(block).mergeBlockFormat(tight);
    }
};

} // namespace

void showManual(QWidget& window)
{
    auto* dialog = window.findChild<QDialog*>("manual-window");
    if (!dialog) {
        dialog = named(new QDialog(&window), "manual-window", Text::tr("Manual"));
        dialog->setWindowTitle(Text::tr("Manual"));
        auto* contents = named(new QListWidget, "manual-contents", Text::tr("Contents"));
        auto* reader = named(new Reader, "manual-page", Text::tr("Manual"));
        for (const char* page : pages)
            contents->addItem(markdownOf(page).section('\n', 0, 0).mid(2));
        contents->setFixedWidth(contents->sizeHintForColumn(0) + 30);
        reader->setOpenLinks(false);
        QObject::connect(contents, &QListWidget::currentRowChanged, reader,
                         [reader](int row) { reader->display(pages.at(static_cast<std::size_t>(row)), {}); });
        QObject::connect(reader, &QTextBrowser::anchorClicked, reader, [=](const QUrl& link) {
            if (const auto* page = std::ranges::find(pages, link.path().section('.', 0, 0)); page != pages.end())
                contents->setCurrentRow(static_cast<int>(page - pages.begin()));
            reader->display(pages.at(static_cast<std::size_t>(contents->currentRow())), link.fragment());
        });
        auto* layout = new QHBoxLayout(dialog);
        layout->addWidget(contents);
        layout->addWidget(reader, 1);
        dialog->resize(1000, 720);
        contents->setCurrentRow(0);
    }
    dialog->show();
    dialog->raise();
}

} // namespace slotwise
