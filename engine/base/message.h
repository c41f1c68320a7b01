#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace slotwise {

/// A sentence for the user, kept as pattern and arguments so that the window can translate it while JSON stays
/// English. Qt Linguist finds the patterns by the name `tr`.
class Message {
#ifdef SLOTWISE_NEVER_DEFINED // lupdate reads it all the same, and then files every pattern under one context
    Q_DECLARE_TR_FUNCTIONS(Message)
#endif
public:
    using Translator = std::function<std::string(const char* pattern)>;

    /// `pattern` is a literal, with %1 to %9 for the arguments.
    static Message tr(const char* pattern);
    static Message verbatim(std::string_view text);
    /// The same in every language, but the window, which translates, shows `friendly` for it.
    static Message verbatim(std::string_view text, std::string_view friendly);

    [[nodiscard]] Message arg(Message argument) &&;
    [[nodiscard]] Message arg(std::string_view text) && { return std::move(*this).arg(verbatim(text)); }
    [[nodiscard]] Message arg(std::integral auto number) && { return std::move(*this).arg(std::to_string(number)); }

    /// Arguments are never expanded again, so a user's "%1" stays as typed.
    std::string text(const Translator& translate = {}) const;

private:
    const char* pattern_ = nullptr;
    std::string verbatim_;
    std::vector<Message> arguments_;
};

/// The base of every failure that has something to tell the user.
class Error : public std::exception {
public:
    explicit Error(Message message) : message_(std::move(message)), english_(message_.text()) {}

    const Message& message() const { return message_; }
    const char* what() const noexcept override { return english_.c_str(); }

private:
    Message message_;
    std::string english_;
};

/// Slotwise has contradicted itself. That is neither bad input nor a spent budget, and is never shown as one.
class InternalFault : public Error {
public:
    explicit InternalFault(Message what)
        : Error(Message::tr("This is an internal fault of Slotwise; please report it. %1").arg(std::move(what)))
    {}
};

} // namespace slotwise
