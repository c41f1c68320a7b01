#include "widgets/queries/proof_panel.h"

#include "engine/checkers/certificate/wording.h"
#include "engine/portfolio/certification.h"
#include "widgets/canvas/canvas.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QListWidget>
#include <QVBoxLayout>

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostReasons = 300;

} // namespace

ProofPanel::ProofPanel(Canvas& drawing)
    : drawing_(drawing), title_(headingLabel()), argument_(mutedLabel()),
      list_(named(new QListWidget, "grounds", tr("The grounds")))
{
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setResizeMode(QListView::Adjust);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    setFocusProxy(list_);
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(title_);
    layout->addWidget(argument_);
    layout->addWidget(list_, 1);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(button("save-certificate", tr("Save Certificate…"), [this] {
        emit saveWanted(proof::writeCertificateFile(certification_->file.value()));
    }));
    buttons->addWidget(button("grounds-done", tr("Back to Editing"), [this] { emit done(); }));
    layout->addLayout(buttons);
    connect(list_, &QListWidget::currentRowChanged, this, &ProofPanel::paintOnDrawing);
}

ProofPanel::~ProofPanel() = default;

void ProofPanel::setProof(std::shared_ptr<const Certification> certification)
{
    const QSignalBlocker quiet(list_);
    certification_ = std::move(certification);
    const auto& [claim, certificate] = certification_->file.value();
    Budget budget;
    reasons_ = proof::reasonsIn(certificate, claim, mostReasons, budget);
    title_->setText(tr("Why %1 is settled for every size").arg(typeset(claim.query)));
    argument_->setText(translated(
        Message::tr("%1 %2").arg(reasons_[0].text).arg(proof::sentenceOn(proof::trustedBy(certificate, claim)))));
    list_->clear();
    for (const proof::Reason& reason : reasons_ | std::views::drop(1))
        list_->addItem(typeset(translated(reason.text).toStdString()));
    list_->setCurrentRow(0);
    paintOnDrawing();
}

void ProofPanel::paintOnDrawing()
{
    Overlay overlay{.nodes = std::vector(certification_->file.value().claim.drawnLocations, Emphasis::Normal)};
    for (const proof::Reason& reason : reasons_)
        if (!reason.times.empty() && !reason.locations.empty())
            overlay.badges[reason.locations[0]] = qt(reason.times);
    const proof::Reason& chosen = reasons_[static_cast<std::size_t>(list_->currentRow()) + 1];
    for (const LocationId location : chosen.locations) {
        overlay.nodes[location] = Emphasis::Lit;
        if (chosen.times.empty() &&
            std::holds_alternative<proof::CubeProof>(certification_->file.value().certificate))
            overlay.badges[location] = QString::number(std::ranges::count(chosen.locations, location));
    }
    drawing_.setOverlay(std::move(overlay));
}

} // namespace slotwise
