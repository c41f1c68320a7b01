#include "widgets/layout/layout_job.h"

#include "widgets/layout/graphviz.h"

#include <QDataStream>
#include <QFile>
#include <QProcess>
#include <QTimer>

#include <sys/prctl.h>

#include <csignal>

namespace slotwise {
namespace {

constexpr const char* workerFlag = "--layout-worker";
constexpr std::chrono::seconds patience(15);

} // namespace

void LayoutJob::start(const LayoutRequest& request, Receiver receive)
{
    cancel();
    process_ = new QProcess(this);
    const auto finish = [this, receive = std::move(receive)] {
        QDataStream in(process_->readAllStandardOutput());
        Layout layout;
        in >> layout;
        process_->disconnect(this);
        std::exchange(process_, nullptr)->deleteLater();
        receive(in.status() == QDataStream::Ok ? std::optional(layout) : std::nullopt);
    };
    connect(process_, &QProcess::finished, this, finish);
    connect(process_, &QProcess::errorOccurred, this, [finish](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            finish();
    });
    QTimer::singleShot(patience, process_, &QProcess::kill);

    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << request;
    process_->setStandardErrorFile(QProcess::nullDevice());
    // This link still works after an upgrade has replaced the program's file.
    process_->start("/proc/self/exe", {workerFlag});
    if (process_) {
        process_->write(bytes);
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

std::optional<int> LayoutJob::serve(int argc, char** argv)
{
    if (argc != 2 || qstrcmp(argv[1], workerFlag) != 0)
        return std::nullopt;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    QFile input;
    QFile output;
    if (!input.open(stdin, QFile::ReadOnly) || !output.open(stdout, QFile::WriteOnly))
        return 1;
    QDataStream in(input.readAll());
    LayoutRequest request;
    in >> request;
    const std::optional<Layout> layout =
        in.status() == QDataStream::Ok ? layOutWithGraphviz(request) : std::nullopt;
    if (QDataStream out(&output); layout)
        out << *layout;
    return layout ? 0 : 1;
}

} // namespace slotwise
