#include "widgets/layout/layout_job.h"

#include "engine/base/files.h"

#include <QFile>
#include <QProcess>
#include <QTimer>

namespace slotwise {
namespace {

constexpr std::chrono::seconds patience(15);

} // namespace

void LayoutJob::start(const LayoutRequest& request, Receiver receive)
{
    cancel();
    process_ = new QProcess(this);
    const auto finish = [this, request, receive = std::move(receive)] {
        const bool done = process_->error() == QProcess::UnknownError && process_->exitCode() == 0;
        const QByteArray bytes = done ? process_->readAllStandardOutput() : QByteArray();
        process_->disconnect(this);
        std::exchange(process_, nullptr)->deleteLater();
        receive(done ? decoded(bytes, request) : std::nullopt);
    };
    connect(process_, &QProcess::finished, this, finish);
    connect(process_, &QProcess::errorOccurred, this, [finish](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            finish();
    });
    QTimer::singleShot(patience, process_, &QProcess::kill);

    process_->setStandardErrorFile(QProcess::nullDevice());
    process_->start(QFile::decodeName(layoutProgram().c_str()), {"place"});
    if (process_) {
        process_->write(encoded(request));
        process_->closeWriteChannel();
    }
}

void LayoutJob::cancel()
{
    if (!process_)
        return;
    process_->disconnect(this);
    process_->kill();
    process_->waitForFinished();
    delete std::exchange(process_, nullptr);
}

} // namespace slotwise
