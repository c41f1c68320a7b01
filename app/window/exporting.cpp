#include "app/window/exporting.h"

#include "app/window/file_dialogs.h"
#include "app/window/workspace.h"
#include "engine/interop/dot.h"
#include "engine/interop/export.h"
#include "engine/syntax/dtn/rewrite.h"
#include "widgets/canvas/canvas.h"
#include "widgets/document/edits.h"
#include "widgets/export/export.h"
#include "widgets/summary/summary_mode.h"
#include "widgets/support/banner.h"
#include "widgets/support/mode.h"
#include "widgets/support/text.h"

#include <QFileInfo>
#include <QInputDialog>

namespace slotwise {
namespace {

struct FileType {
    ExportFormat format;
    const char* suffix;
    const char* name;
};

constexpr std::array<FileType, 5> fileTypes{{{ExportFormat::Svg, "svg", "SVG"},
                                             {ExportFormat::Pdf, "pdf", "PDF"},
                                             {ExportFormat::Png, "png", "PNG"},
                                             {ExportFormat::Tikz, "tex", "TikZ"},
                                             {ExportFormat::Dot, "dot", "Graphviz"}}};
constexpr std::size_t pictureTypes = 3;

void askAndWrite(Workspace& workspace, const QString& title, const QStringList& filters,
                 const std::function<std::string(const QString& suffix)>& content)
{
    const QString path = dialogs::askToSave(&workspace, title,
                                            QFileInfo(workspace.file().name()).completeBaseName() +
                                                (workspace.modeId() == ModeId::Summary ? "-summary" : ""),
                                            filters);
    try {
        if (!path.isEmpty())
            writeBytes(path, content(QFileInfo(path).suffix().toLower()));
    } catch (const Error& error) {
        workspace.banner().say(Text::tr("%1 was not saved. %2").arg(path, translated(error.message())));
    }
}

/// A format that is written from the model, and not from what is drawn.
struct TextType {
    const char* suffix;
    QString name;
    std::function<std::string()> content;
};

void exportAs(Workspace& workspace, const QString& title, std::span<const FileType> types,
              const std::function<QByteArray(ExportFormat)>& content, std::vector<TextType> all = {})
{
    for (const FileType& type : types)
        all.push_back({type.suffix, type.name, [&] { return content(type.format).toStdString(); }});
    QStringList filters;
    QStringList suffixes;
    for (const TextType& type : all) {
        filters << QString("%1 (*.%2)").arg(type.name, type.suffix);
        suffixes << type.suffix;
    }
    askAndWrite(workspace, title, filters, [&](const QString& suffix) {
        if (!suffixes.contains(suffix))
            throw Error(Message::tr("The name must end in one of: %1.").arg(suffixes.join(", ").toStdString()));
        return all[static_cast<std::size_t>(suffixes.indexOf(suffix))].content();
    });
}

/// The pictures show what is in view; the other formats have all of it.
void exportSummary(Workspace& workspace)
{
    const SummaryMode& mode = workspace.summary();
    const auto network = [&](PeerTool peer) {
        const Exhibit exhibit{.model = mode.summary().model,
                              .queries = queriesForSummary(workspace.document().file())};
        const auto processes = static_cast<std::uint32_t>(workspace.results().options().processes.value_or(1));
        return networkFor(peer, exhibit, {processes}).text;
    };
    exportAs(workspace, Text::tr("Export the Summary"), std::span(fileTypes).first(fileTypes.size() - 1),
             [&](ExportFormat format) { return exported(mode.canvas().diagram(), {}, format); },
             {{"dtn", Text::tr("Slotwise model"),
               [&] { return toText(mode.summary(), mode.form(), workspace.document().file()); }},
              {"tck", "TChecker", [&] { return network(PeerTool::TChecker); }},
              {"xml", "UPPAAL", [&] { return network(PeerTool::Uppaal); }},
              {"dot", "Graphviz", [&] { return toDot(mode.summary().model.automaton()); }}});
}

} // namespace

void exportDrawing(Workspace& workspace)
{
    if (workspace.modeId() == ModeId::Summary) {
        exportSummary(workspace);
        return;
    }
    // Tokens and lit locations belong in a picture of their mode; the editor's marks do not. TikZ and DOT have
    // neither.
    const Canvas& canvas = workspace.mode().canvas();
    const bool plain = workspace.modeId() == ModeId::Edit;
    exportAs(workspace, Text::tr("Export the Drawing"),
             std::span(fileTypes).first(plain ? fileTypes.size() : pictureTypes), [&](ExportFormat format) {
                 return exported(canvas.diagram(), plain ? Overlay() : canvas.overlay(), format);
             });
}

void exportModel(Workspace& workspace)
{
    Document& document = workspace.document();
    Rewrite pinned(document.file().source);
    edits::pinPositions(document, pinned);
    const ModelFile file = readModelFile(pinned.result());
    const QString title = Text::tr("Export the Model");
    bool accepted = true;
    const auto processes = static_cast<std::size_t>(
        file.model->isNet() || file.model->hasOneSize()
            ? 1
            : QInputDialog::getInt(&workspace, title,
                                   Text::tr("The other tools take a network of one size. Number of processes:"),
                                   static_cast<int>(workspace.results().options().processes.value_or(3)), 1,
                                   maxProcesses, 1, &accepted));
    const auto sizes = [&] { return sizesFor(*file.model, {.processes = processes}).value(); };
    const auto told = [&](const Conversion& conversion) {
        QStringList notices;
        for (const Message& note : conversion.notes)
            notices << translated(note);
        workspace.tell(notices);
        return conversion.text;
    };
    if (file.model->isNet())
        exportAs(workspace, title, {}, {}, {{"tapn", "TAPAAL", [&] { return told(toTapaal(Exhibit::of(file))); }}});
    else if (accepted)
        exportAs(workspace, title, {}, {},
                 {{"xml", "UPPAAL", [&] { return told(networkFor(PeerTool::Uppaal, file, sizes())); }},
                  {"tck", "TChecker", [&] { return told(networkFor(PeerTool::TChecker, file, sizes())); }}});
}

void exportChart(Workspace& workspace)
{
    exportAs(workspace, Text::tr("Export the Chart"), std::span(fileTypes).first(pictureTypes),
             [&](ExportFormat format) { return exported(workspace.mode().chart(), format); });
}

void saveWitness(Workspace& workspace)
{
    askAndWrite(workspace, Text::tr("Save the Witness"), {Text::tr("Witnesses (*.json)")},
                [text = workspace.computationInView().value()](const QString&) { return text; });
}

void saveCertificate(Workspace& workspace, const std::string& text)
{
    askAndWrite(workspace, Text::tr("Save the Certificate"), {Text::tr("Certificates (*.json)")},
                [text](const QString&) { return text; });
}

} // namespace slotwise
