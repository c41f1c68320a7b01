#include "engine/syntax/dtn/json_position.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace slotwise {
namespace {

using Json = nlohmann::json;

/// The parser keeps no positions, so this watches how far it has read at each event.
class Finder : public Json::json_sax_t {
public:
    Finder(const std::string& text, const std::string& wanted) : text_(text), wanted_(wanted), stream_(text) {}

    std::size_t find()
    {
        Json::sax_parse(stream_, this);
        return found_;
    }

    bool null() override { return value(); }
    bool boolean(bool) override { return value(); }
    bool number_integer(number_integer_t) override { return value(); }
    bool number_unsigned(number_unsigned_t) override { return value(); }
    bool number_float(number_float_t, const string_t&) override { return value(); }
    bool string(string_t&) override { return value(); }
    bool binary(binary_t&) override { return value(); }
    bool start_object(std::size_t) override { return open(false); }
    bool start_array(std::size_t) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool parse_error(std::size_t, const std::string&, const Json::exception&) override { return false; }

    bool key(string_t& name) override
    {
        path_.resize(levels_.back().pathLength);
        path_ += "/" + name;
        mark();
        return true;
    }

private:
    struct Level {
        std::size_t pathLength = 0;
        bool isArray = false;
        std::size_t items = 0;
    };

    void mark()
    {
        readBefore_ = static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    }

    bool value()
    {
        if (!levels_.empty() && levels_.back().isArray) {
            path_.resize(levels_.back().pathLength);
            path_ += "/" + std::to_string(levels_.back().items++);
        }
        if (path_ == wanted_)
            found_ = text_.find_first_not_of(" \t\n:,", readBefore_);
        mark();
        return path_ != wanted_;
    }

    bool open(bool isArray)
    {
        const bool goOn = value();
        levels_.push_back({path_.size(), isArray});
        return goOn;
    }

    bool close()
    {
        levels_.pop_back();
        mark();
        return true;
    }

    const std::string& text_;
    const std::string& wanted_;
    std::istringstream stream_;
    std::string path_;
    std::vector<Level> levels_;
    std::size_t readBefore_ = 0;
    std::size_t found_ = 0;
};

} // namespace

std::size_t offsetInJson(const std::string& text, const std::string& pointer)
{
    return Finder(text, pointer).find();
}

} // namespace slotwise
