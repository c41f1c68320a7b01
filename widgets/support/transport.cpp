#include "widgets/support/transport.h"

#include "widgets/support/controls.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace slotwise {

Transport::Transport() : row_(new QHBoxLayout(this)), speed_(named(new QComboBox, "speed", tr("Speed")))
{
    row_->setContentsMargins(0, 0, 0, 0);
    row_->setSpacing(1);
    const auto addStep = [this](const char* id, const char* icon, const QString& text, Qt::Key key,
                                void (Transport::*signal)()) {
        connect(add(id, icon, text, key), &QAction::triggered, this, [this, signal] {
            setPlaying(false);
            emit(this->*signal)();
        });
    };
    addStep("first", "go-first", tr("To the start"), Qt::Key_Home, &Transport::first);
    addStep("back", "go-previous", tr("Back"), Qt::Key_Left, &Transport::back);
    play_ = add("play", "media-playback-start", tr("Play or pause"), Qt::Key_Space);
    addStep("forward", "go-next", tr("Forward"), Qt::Key_Right, &Transport::forward);
    addStep("last", "go-last", tr("To the end"), Qt::Key_End, &Transport::last);

    play_->setCheckable(true);
    connect(play_, &QAction::toggled, this, [this](bool playing) {
        play_->setIcon(QIcon::fromTheme(playing ? "media-playback-pause" : "media-playback-start"));
        emit playingChanged(playing);
    });

    for (const double factor : {0.5, 1.0, 2.0, 4.0, 16.0})
        speed_->addItem(tr("%L1×").arg(factor), factor);
    speed_->setCurrentIndex(1);
    speed_->setToolTip(tr("Speed"));
    row_->addSpacing(4);
    row_->addWidget(speed_);
    row_->addSpacing(4);
    row_->addStretch();
}

QAction* Transport::add(const char* id, const char* icon, const QString& text, Qt::Key key)
{
    auto* action = new QAction(QIcon::fromTheme(icon), text, this);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
    keys_ << action;

    auto* control = named(new QToolButton, id, text);
    control->setDefaultAction(action);
    control->setAutoRaise(true);
    control->setFocusPolicy(Qt::NoFocus); // the keys do the same, and a click should not take them from the drawing
    row_->addWidget(control);
    return action;
}

void Transport::listenOn(QWidget* widget, bool listen)
{
    for (QAction* action : keys_) {
        if (listen)
            widget->addAction(action);
        else
            widget->removeAction(action);
    }
}

bool Transport::playing() const
{
    return play_->isChecked();
}

void Transport::setPlaying(bool playing)
{
    play_->setChecked(playing);
}

double Transport::speed() const
{
    return 1.5 * speed_->currentData().toDouble();
}

void Transport::append(QWidget* widget)
{
    row_->addWidget(widget, 1);
}

} // namespace slotwise
